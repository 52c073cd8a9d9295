using System.Text.RegularExpressions;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Splits what stands between a meaning's braces into names, numbers, quoted texts and marks.</summary>
internal static class MeaningLexer
{
    private const string Quoted = """'[^']*'|"[^"]*"|‘[^’]*’|“[^”]*”""";

    private static readonly Regex Items =
        new($@"{Quoted}|\$[0-9]+|\$\p{{L}}+|-?[0-9]+(\.[0-9]+)?|\p{{L}}[\w-]*|[^\s\uFEFF\u200B]");
    private static readonly Regex Closers = new($"{Quoted}|}}");

    /// <summary>The index of the brace that closes the one at <paramref name="start"/>, or -1.</summary>
    public static int End(string line, int start)
    {
        for (var match = Closers.Match(line, start); match.Success; match = match.NextMatch())
        {
            if (match.Value == "}")
                return match.Index;
        }

        return -1;
    }

    /// <summary>The last item is the closing brace.</summary>
    public static Queue<(string Text, Place Place)> Split(Lexeme meaning) => new(Items.Matches(meaning.Text + "}").Cast<Match>()
        .Select(item => (item.Value, new Place(meaning.Place.Line, meaning.Place.Column + 1 + item.Index, item.Length))));
}
