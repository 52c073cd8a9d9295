using System.Globalization;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>One line of an n-best list.</summary>
/// <param name="Line">The line as it was written.</param>
/// <param name="Words">Its words.</param>
/// <param name="Total">The score that its decoder gave it.</param>
internal sealed record NBestEntry(string Line, string[] Words, double Total);

/// <summary>The n-best lists of Moses: <c>number ||| words ||| features ||| total</c>, and perhaps further fields.</summary>
internal sealed class MosesFormat : IUtteranceFormat
{
    public const string Separator = "|||";

    private const int Fields = 4;

    /// <summary>The entry's line with one more feature behind its others.</summary>
    public static string WithFeature(NBestEntry entry, string name, double value)
    {
        string[] fields = entry.Line.Split(Separator, Fields);
        fields[2] = string.Create(CultureInfo.InvariantCulture, $"{fields[2].TrimEnd()} {name}= {value:0.####} ");
        return string.Join(Separator, fields);
    }

    public bool Begins(Line line, List<Line> before) =>
        Name(line) is { IsEmpty: false } name && Name(before[0]) is var open && !name.SequenceEqual(open);

    public Utterance Parse(List<Line> lines) => new(Name(lines[0]).ToString(), lines[0], null, lines.ConvertAll(Entry));

    /// <summary>Empty for a line without fields, which then spoils only the list that it stands in.</summary>
    private static ReadOnlySpan<char> Name(Line line) =>
        line.Text.AsSpan(0, Math.Max(0, line.Text.IndexOf(Separator, StringComparison.Ordinal))).Trim();

    /// <summary>On request, Moses follows each phrase with the source words that it translates, as in <c>|0-2|</c>.</summary>
    private static bool IsSegmentMark(string field) => field is ['|', >= '0' and <= '9', .., '|'] && field.Contains('-');

    private static NBestEntry Entry(Line line)
    {
        if (line.Text.Split(Separator, Fields + 1) is not [_, var text, _, var total, ..] || Name(line).IsEmpty)
            throw line.Refuse("an entry of an n-best list has four fields: number ||| words ||| features ||| total");
        var fields = (line with { Text = text }).Fields().Where(field => !IsSegmentMark(field));
        string[] words = [.. fields.Select(Values.Word).OfType<string>()];
        return new NBestEntry(line.Text, words, line.Score(total.AsSpan().Trim(), "the total"));
    }
}
