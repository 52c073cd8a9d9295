using System.Text.RegularExpressions;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Splits a JSGF file into rule names, words, weights and marks. Its header, comments and tags are left out.</summary>
internal static class JsgfLexer
{
    private const int LongestItem = 1000;

    private static readonly Regex Items = new("""
        (?<ignored> \A[\s\uFEFF]*\#JSGF[^;\n]*;? | //[^\r\n]* | /\*(?s:.*?)(?:\*/|(?<open>\z))
            | \{(?s:\\.|[^\\}])*(?:\}|(?<open>\\?\z)) )
        | <[^<>\s]+> | /[^/\r\n]+/ | "(?:\\.|[^\\"\r\n])*(?:"|(?<open>)) | [^\s\uFEFF\u200B;=|*+<>()\[\]{}/"]+ | [^\s\uFEFF\u200B]
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>The last item is empty, and stands for the end of the file.</summary>
    public static Queue<(string Text, Place Place)> Split(string text)
    {
        Queue<(string, Place)> items = [];
        int line = 1, lineStart = 0, counted = 0;
        for (var match = Items.Match(text); match.Success; match = match.NextMatch())
        {
            for (; counted < match.Index; counted++)
            {
                if (text[counted] == '\n' || (text[counted] == '\r' && text[counted + 1] != '\n'))
                    (line, lineStart) = (line + 1, counted + 1);
            }

            var place = new Place(line, match.Index - lineStart + 1, match.Groups["open"].Success ? 1 : match.Length);
            if (match.Groups["open"].Success)
                throw new SyntaxException(place, $"this {(match.Value[0] == '/' ? "/*" : match.Value[..1])} is never closed");
            if (match.Groups["ignored"].Success)
                continue;
            if (match.Length > LongestItem || match.Value.Any(c => char.IsControl(c) && c != '\t'))
                throw new SyntaxException(place, $"this is longer than {LongestItem} characters, or holds a control character");
            items.Enqueue((match.Value, place));
            ModelLimits.Check(items.Count, PcfgStatements.MostItems, "items");
        }

        items.Enqueue(("", new Place(line)));
        return items;
    }
}
