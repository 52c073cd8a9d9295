using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Generator.Typing;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>Emits <c>TryParse</c>, and the records and enums of its results, each with its rule as its documentation.</summary>
internal static class SyntaxEmitter
{
    private const int MostShownAlternatives = 30;
    private const string Analysis = "global::System.Diagnostics.CodeAnalysis";

    /// <param name="parser">The class.</param>
    /// <param name="model">The types, or null if the result is a tree.</param>
    /// <param name="automaton">An expression that makes the grammar's automaton.</param>
    public static SourceText Emit(ParserClass parser, SyntaxModel? model, string automaton)
    {
        var source = SourceWriter.Within(parser);
        source.Open($"partial class {parser.Name}");
        if (!parser.Members.HasTryParse)
            EmitTryParse(source, model);
        if (model is null)
            return source.Finish();

        source.Lines("/// <summary>The results of <c>TryParse</c>: a type for each symbol of the grammar.</summary>");
        source.Lines(SourceWriter.Generated);
        source.Open($"public static class {SyntaxModel.Container}");
        foreach (var type in model.Types)
        {
            EmitSummary(source, model, type);
            if (type.Kind == TypeKind.Enum)
                EmitEnum(source, model, type);
            else if (type.Kind == TypeKind.Union)
                EmitUnion(source, model, type);
            else
                EmitRecord(source, model, type);
            source.Lines();
        }

        new BuilderEmitter(source, model, parser).Emit(automaton);
        return source.Finish();
    }

    private static void EmitTryParse(SourceWriter source, SyntaxModel? model)
    {
        const string Builder = $"{SyntaxModel.Container}.{SyntaxModel.Builder}";
        string type = model is null ? "global::CompiledHhmm.Tree" : $"{SyntaxModel.Container}.{model.Start.Name}";
        string result = $"[{Analysis}.MaybeNullWhen(false)] out {type} result";
        string isPresent = model?.Plan.Empty.CanBeEmpty(model.Plan.Source.Start) == true ? "derivation.HasRules" : "";
        string explanation = model is null
            ? "Instance.Parse(text ?? \"\").Failure"
            : $"{Builder}.Automaton.Explain(text ?? \"\")";
        const string Documentation = """
            /// <summary>Reads one sentence, as it was typed or heard.</summary>
            /// <param name="text">The sentence.</param>
            /// <param name="result">Its likeliest reading.</param>
            """;
        const string Returns = $"/// <returns>Whether it is a sentence of the grammar.</returns>\n{SourceWriter.Generated}";
        source.Lines($$"""
            {{Documentation}}
            {{Returns}}
            public static bool TryParse(string? text, {{result}}) =>
                TryParse(global::System.MemoryExtensions.AsSpan(text), out result);

            {{Documentation}}
            {{Returns}}
            """);
        source.Open($"public static bool TryParse(global::System.ReadOnlySpan<char> text, {result})");
        source.Lines(model is null
            ? """
                var parse = Instance.Parse(text.ToString());
                result = parse.Failure is null ? parse.Tree : null;
                return result is not null;
                """
            : $"""
                using var derivation = {Builder}.Automaton.Read(text);
                result = derivation is null ? default : new {Builder}(derivation).Read{model.Start.Name}({isPresent});
                return derivation is not null;
                """);
        source.Close();
        source.Lines($$"""

            {{Documentation}}
            /// <param name="failure">Where it leaves the grammar, what would have fitted, and the nearest sentence.</param>
            {{Returns}}
            public static bool TryParse(
                string? text,
                {{result}},
                [{{Analysis}}.NotNullWhen(false)] out global::CompiledHhmm.ParseFailure? failure)
            {
                bool isSentence = TryParse(text, out result);
                failure = isSentence ? null : {{explanation}};
                return isSentence;
            }

            """);
    }

    private static void EmitSummary(SourceWriter source, SyntaxModel model, SyntaxType type)
    {
        string head = RuleTable.IsHidden(type.Symbol) ? type.Name : type.Symbol;
        var lines = type.Rules.Take(MostShownAlternatives).Select(model.Text.Alternative)
            .Concat(type.Rules.Length > MostShownAlternatives ? ["..."] : []).Select(SourceWriter.Shorten).ToList();
        source.Lines(lines.Sum(line => line.Length + 3) < 90
            ? $"/// <summary><c>{SourceWriter.Comment($"{head} -> {string.Join(" | ", lines)}")}</c></summary>"
            : $"""
                /// <summary><code>
                /// {SourceWriter.Comment(head)} -&gt; {string.Join("\n///     | ", lines.Select(SourceWriter.Comment))}
                /// </code></summary>
                """);
    }

    private static void EmitEnum(SourceWriter source, SyntaxModel model, SyntaxType type)
    {
        source.Open($"public enum {type.Name}");
        for (int index = 0; index < type.Rules.Length; index++)
        {
            string summary = $"/// <summary>{Code(model.Text.Alternative(type.Rules[index]))}</summary>";
            source.Lines($"{(index > 0 ? "\n" : "")}{summary}\n{type.Cases[index]},");
        }

        source.Close();
    }

    private static void EmitUnion(SourceWriter source, SyntaxModel model, SyntaxType type)
    {
        source.Lines($"public abstract record {type.Name}{BaseOf(type)};");
        var cases = type.Cases.Zip(type.Rules, (wrapper, rule) => (Wrapper: wrapper, Option: rule.Children[0]));
        foreach (var (wrapper, option) in cases.Where(each => each.Wrapper is not null))
        {
            source.Lines($"""

                /// <summary>{Code($"{type.Name} -> {option.Text}")}</summary>
                /// <param name="Value">{Code(option.Text)}</param>
                public sealed record {wrapper}({model.ValueOf(option)} Value) : {type.Name};
                """);
        }
    }

    private static void EmitRecord(SourceWriter source, SyntaxModel model, SyntaxType type)
    {
        List<string> parameters = [.. type.Members.Select(member => $"{member.Type} {member.Name}")];
        foreach (var member in type.Members)
            source.Lines($"/// <param name=\"{member.Name}\">{Code(model.Text.Part(member.Part))}</param>");
        if (type.Alternative is { } alternative)
        {
            source.Lines($"/// <param name=\"{alternative}\">Which alternative it is, counted from 1.</param>");
            parameters.Add($"int {alternative}");
        }

        string list = parameters.Sum(each => each.Length) < 80
            ? string.Join(", ", parameters)
            : $"\n    {string.Join(",\n    ", parameters)}";
        source.Lines($"public sealed record {type.Name}{(parameters is [] ? "" : $"({list})")}{BaseOf(type)};");
    }

    private static string BaseOf(SyntaxType type) => type.Base is null ? "" : $" : {type.Base.Name}";

    private static string Code(string text) => $"<c>{SourceWriter.Comment(SourceWriter.Shorten(text))}</c>";
}
