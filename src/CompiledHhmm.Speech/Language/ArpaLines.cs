using System.Globalization;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Language;

/// <summary>The lines of an ARPA file that are not blank, split into fields.</summary>
internal sealed class ArpaLines(TextReader reader, string name, CancellationToken cancellation)
{
    public const int LongestLine = 100_000;

    // Other white space may be part of a word, as it is for the tools that write these files.
    private static readonly char[] Blanks = [' ', '\t'];

    private string text = "";

    /// <summary>None at the end of the file.</summary>
    public string[] Fields { get; private set; } = [];

    public int Number { get; private set; }

    public bool Next()
    {
        for (Fields = []; Fields is [] && reader.ReadLine() is { } line;)
        {
            cancellation.ThrowIfCancellationRequested();
            (text, Number) = (line, Number + 1);
            if (line.Length > LongestLine)
                throw Refuse($"the line is longer than {LongestLine} characters, which is no n-gram");
            Fields = string.IsNullOrWhiteSpace(line) ? [] : line.Split(Blanks, StringSplitOptions.RemoveEmptyEntries);
        }

        return Fields is not [];
    }

    /// <summary>A logarithm: any finite number, or minus infinity.</summary>
    public float Logarithm(int field, string meaning)
    {
        if (Fields[field].Equals("-inf", StringComparison.OrdinalIgnoreCase))
            return float.NegativeInfinity;
        return float.TryParse(Fields[field], NumberStyles.Float, CultureInfo.InvariantCulture, out float log)
            && log < float.PositiveInfinity
                ? log
                : throw Malformed($"expected {meaning}, as in -1.25, but found {Excerpt.Quoted(Fields[field])}");
    }

    /// <summary>A fault in this line, with the likely reason if one shows.</summary>
    public InputException Malformed(string cause) => Refuse(
        Fields is [] ? $"{cause}, but the file ends here; it is truncated"
        : text.Contains('\u00A0') ? $"{cause}; a non-breaking space does not separate fields"
        : reader.Peek() < 0 ? $"{cause}; this is the last line, so the file may be truncated"
        : cause);

    public InputException Refuse(string cause, int? line = null) => new(name, line ?? Number, cause);
}
