using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Layout;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>Emits what users see of a parser: its instance and its categories.</summary>
internal static class ParserEmitter
{
    public static SourceText Emit(ParserClass parser, ParserPlan plan)
    {
        var source = new SourceWriter(parser.Namespace);
        foreach (string container in parser.Containers.Split(['\n'], StringSplitOptions.RemoveEmptyEntries))
            source.Open(container);

        var card = plan.Model.Card;
        source.Lines($"/// <remarks>Trained on {SourceWriter.Comment($"{card.Data}. {card.Credit}".TrimEnd())}</remarks>");
        source.Open($"partial class {parser.Name} : global::CompiledHhmm.Parser");
        source.Lines($$"""
            private {{parser.Name}}()
                : base(global::CompiledHhmm.Compiled.Engine.{{(plan.Model.Counts is null ? "Create" : "CreateCounted")}}(
                    new global::{{parser.OwnNamespace}}.GrammarTables(),
                    default(global::{{parser.OwnNamespace}}.GrammarCode)))
            {
            }

            /// <summary>The parser. It is immutable, and all threads may share it.</summary>
            public static {{parser.Name}} Instance { get; } = new();

            /// <summary>The labels of this parser's trees.</summary>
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
