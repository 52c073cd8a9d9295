using System.Globalization;
using System.Text.RegularExpressions;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>One line of an n-best list.</summary>
/// <param name="Line">The line as it was written.</param>
/// <param name="Words">Its words, with their escapes.</param>
/// <param name="Total">The score that its decoder gave it.</param>
internal sealed record NBestEntry(string Line, string[] Words, double Total)
{
    /// <summary>The natural log of its probability under an n-gram model, if one was given.</summary>
    public double Language { get; init; }
}

/// <summary>The n-best lists of Moses: <c>number ||| words ||| features ||| total</c>, and perhaps further fields.</summary>
internal sealed partial class MosesFormat : IUtteranceFormat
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

    /// <summary>A list holds text, in which "sil" or "[sic]" is a word.</summary>
    public static bool IsWord(string field) => field is not ("<s>" or "</s>");

    /// <summary>Undoes what Moses's tokeniser does to words: its escapes, and its splitting of "well @-@ known".</summary>
    public static string[] Unescape(string[] words) => words is [] ? [] : Escape().Replace(string.Join(' ', words), found =>
        found.Value switch
        {
            " @-@ " or "@-@" => "-",
            " @/@ " or "@/@" => "/",
            "&bar;" => "|",
            "&bra;" => "[",
            "&ket;" => "]",
            var entity => System.Net.WebUtility.HtmlDecode(entity),
        }).Split(' ');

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
        string[] words = [.. fields.Where(IsWord)];
        return new NBestEntry(line.Text, words, line.Score(total.AsSpan().Trim(), "the total"));
    }

    [GeneratedRegex("&(?:amp|lt|gt|apos|quot|bar|bra|ket|#124|#91|#93);| @[-/]@ |@[-/]@")]
    private static partial Regex Escape();
}
