using System.Globalization;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Expressions;

/// <summary>A sentence's tokens, and the positions of the words of each of its strong expressions.</summary>
internal sealed record MarkedSentence(Token[] Tokens, int[][] Expressions);

/// <summary>Reads STREUSLE's CoNLL-U-Lex, in which column 11 has an expression's number and the word's place in it.</summary>
internal static class Conllulex
{
    private const int Columns = 19, Strong = 10;

    public static IEnumerable<MarkedSentence> Read(IEnumerable<Line> lines)
    {
        List<(Token Token, int? Expression)> words = [];
        foreach (var line in lines.Append(new("", 0, "")).Where(line => !line.Text.StartsWith('#')))
        {
            if (!line.IsBlank)
            {
                Add(line, words);
            }
            else if (words.Count > 0)
            {
                var groups = Enumerable.Range(0, words.Count).GroupBy(i => words[i].Expression)
                    .Where(group => group.Key is not null);
                yield return new([.. words.Select(word => word.Token)], [.. groups.Select(group => group.ToArray())]);
                words.Clear();
            }
        }
    }

    private static void Add(Line line, List<(Token Token, int? Expression)> words)
    {
        string[] fields = line.Text.Trim().Split('\t', StringSplitOptions.TrimEntries);
        if (fields.Length != Columns || fields[1] is "")
            throw line.Refuse($"expected the {Columns} columns of CoNLL-U-Lex, with tabs between them");

        // A range is a multi-word token, and a decimal an empty node. Neither is a word.
        if (fields[0].Split('-', '.') is [var from, var to] && Number(from) is not null && Number(to) is not null)
            return;
        if (Number(fields[0]) != words.Count + 1)
            throw line.Refuse($"expected word {words.Count + 1}, not {Excerpt.Quoted(fields[0])}");
        int? expression = fields[Strong].Split(':') switch
        {
            ["_"] => null,
            [var number, _] when Number(number) is { } group => group,
            _ => throw line.Refuse($"column 11 should be _ or a pair such as 1:2, not {Excerpt.Quoted(fields[Strong])}"),
        };
        words.Add((new Token(fields[1], words is [.., var last] ? last.Token.End + 1 : 0), expression));
    }

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
