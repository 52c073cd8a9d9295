using System.Text.Json;
using CompiledHhmm.Json;
using CompiledHhmm.Semantics.Scope;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Scope;

/// <summary>Writes the scopings of one sentence. One past the limit has none, and still takes its line.</summary>
internal static class ScopingWriter
{
    /// <summary>The best formula, or a line for each scoping with its probability and operators, and a blank line.</summary>
    public static string Text(IReadOnlyList<Scoping> scopings, bool listsAll) => listsAll
        ? string.Concat(scopings.Select(scoping => FormattableString.Invariant(
            $"{scoping.Probability:0.000}\t{Order(scoping)}\t{DisplayText.Printable(scoping.Formula)}\n")))
        : DisplayText.Printable(scopings is [var best, ..] ? best.Formula : "");

    public static string Json(string text, IReadOnlyList<Scoping> scopings, bool listsAll) => JsonLine.Write(json =>
    {
        var best = scopings is [var first, ..] ? first : null;
        json.WriteStartObject();
        json.WriteString("text", text);
        Write(json, best);
        json.WriteBoolean("partial", best?.IsPartial ?? true);
        json.WriteBoolean("pruned", best?.IsPruned ?? true);
        if (listsAll)
            json.WriteObjects("scopings", scopings, scoping => Write(json, scoping));
        json.WriteEndObject();
    });

    private static string Order(Scoping scoping) =>
        DisplayText.Printable(string.Join(" > ", scoping.Operators.Select(each => each.Text)));

    private static void Write(Utf8JsonWriter json, Scoping? scoping)
    {
        json.WriteString("formula", scoping?.Formula);
        json.WriteObjects("operators", scoping?.Operators ?? [], each =>
        {
            json.WriteString("text", each.Text);
            json.WriteNumber("start", each.Start);
            json.WriteNumber("end", each.End);
        });
        json.WriteFinite("probability", scoping?.Probability ?? double.NaN, decimals: 4);
    }
}
