using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Layout;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>Emits what users see of a parser: its instance and its categories.</summary>
internal static class ParserEmitter
{
    /// <param name="parser">The class.</param>
    /// <param name="plan">Its grammar.</param>
    /// <param name="automaton">For a hand-written grammar, an expression that gives its automaton.</param>
    public static SourceText Emit(ParserClass parser, ParserPlan plan, string? automaton)
    {
        var source = SourceWriter.Within(parser);
        var card = plan.Model.Card;
        source.Lines(automaton is null
            ? $"/// <remarks>Trained on {SourceWriter.Comment($"{card.Data}. {card.Credit}".TrimEnd())}</remarks>"
            : $"/// <remarks>Compiled from {SourceWriter.Comment(card.Data)}.</remarks>");
        source.Open($"partial class {parser.Name} : global::CompiledHhmm.Parser");
        string factory = !plan.HasRules ? "CreateUnbounded" : plan.Model.Counts is null ? "Create" : "CreateCounted";
        string commands = automaton is null ? "" : $",\n        {automaton}";
        string code = plan.HasRules ? $",\n        default(global::{parser.OwnNamespace}.GrammarCode)" : "";
        source.Lines($$"""
            private {{parser.Name}}()
                : base(global::CompiledHhmm.Compiled.Engine.{{factory}}(
                    new global::{{parser.OwnNamespace}}.GrammarTables(){{code}}){{commands}})
            {
            }

            /// <summary>The parser. It is immutable, and all threads may share it.</summary>
            {{SourceWriter.Generated}}
            public static {{parser.Name}} Instance { get; } = new();

            /// <summary>The labels of this parser's trees.</summary>
            {{SourceWriter.Generated}}
            """);
        source.Open("public enum Category");
        string[] names = Identifiers.For(plan.Labels);
        for (int label = 0; label < names.Length; label++)
        {
            if (label > 0)
                source.Lines();
            source.Lines($"/// <summary>The label <c>{SourceWriter.Comment(plan.Labels[label])}</c>.</summary>");
            source.Lines($"{names[label]},");
        }

        return source.Finish();
    }
}
