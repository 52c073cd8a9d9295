using System.Globalization;
using CompiledHhmm.Semantics.Pronouns;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Pronouns;

/// <summary>
/// The F1 of GAP (Webster et al. 2018), over pairs of a pronoun and a name. The resolver sees only the text. A name counts as
/// chosen if it holds the head word of one of the pronoun's mentions.
/// </summary>
internal sealed class GapScore(Func<string, IReadOnlyList<Pronoun>> resolve)
{
    private readonly List<Pair> pairs = [];

    public bool IsEmpty => pairs.Count == 0;

    public void Add(IEnumerable<Line> lines)
    {
        foreach (var line in lines.Where(line => !line.IsBlank && !line.Text.StartsWith("ID\t", StringComparison.Ordinal)))
        {
            string[] fields = line.Text.Split('\t');
            if (fields is not [_, var text, var word, var at, var a, var aAt, var isA, var b, var bAt, var isB, ..])
                throw line.Refuse("expected GAP's columns, from ID to B-coref, with tabs between them");
            int start = Offset(word, at);
            Token[] mentions = [.. resolve(text).FirstOrDefault(pronoun => pronoun.Token.Start == start)?.Mentions ?? []];
            bool isFeminine = word.ToLowerInvariant() is "she" or "her" or "hers";
            foreach (var (name, offset, truth) in ((string, int, string)[])[(a, Offset(a, aAt), isA), (b, Offset(b, bAt), isB)])
            {
                if (!bool.TryParse(truth, out bool isTrue))
                    throw line.Refuse($"{Excerpt.Quoted(truth)} is not TRUE or FALSE");
                bool isChosen = Array.Exists(mentions, head => head.Start >= offset && head.Start < offset + name.Length);
                pairs.Add(new(isFeminine, isTrue, isChosen));
            }

            int Offset(string words, string field) =>
                int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int offset) && offset <= text.Length
                && text.AsSpan(offset).StartsWith(words, StringComparison.Ordinal)
                    ? offset
                    : throw line.Refuse($"the text does not have {Excerpt.Quoted(words)} at {Excerpt.Quoted(field)}");
        }
    }

    public IEnumerable<string> Report() =>
    [
        "pronouns\tcount\tprecision\trecall\tf1",
        Row("feminine", pairs.FindAll(pair => pair.IsFeminine)),
        Row("masculine", pairs.FindAll(pair => !pair.IsFeminine)),
        Row("all", pairs),
    ];

    private static string Row(string name, List<Pair> rows)
    {
        var (chosen, wanted) = (rows.Count(row => row.IsChosen), rows.Count(row => row.IsTrue));
        double right = 100.0 * rows.Count(row => row.IsChosen && row.IsTrue);
        var (precision, recall) = (right / Math.Max(1, chosen), right / Math.Max(1, wanted));
        double f1 = 2 * right / Math.Max(1, chosen + wanted);
        return FormattableString.Invariant($"{name}\t{rows.Count / 2}\t{precision:F1}\t{recall:F1}\t{f1:F1}");
    }

    private sealed record Pair(bool IsFeminine, bool IsTrue, bool IsChosen);
}
