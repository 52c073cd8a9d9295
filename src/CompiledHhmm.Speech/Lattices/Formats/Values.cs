using System.Globalization;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>The numbers and words that all the formats share.</summary>
internal static class Values
{
    /// <summary>Sums of scores up to this size stay finite under any weights.</summary>
    public const double MaxScore = 1e30;

    public static bool IsIndex(ReadOnlySpan<char> text) => int.TryParse(text, NumberStyles.None, null, out _);

    public static int Index(this Line line, ReadOnlySpan<char> text, string what) =>
        int.TryParse(text, NumberStyles.None, null, out int index)
            ? index
            : throw line.Refuse($"{what} must be a whole number from 0 to {int.MaxValue}, not {Excerpt.Quoted(text)}");

    /// <summary>The only infinity that is allowed is the one that stands for a probability of 0.</summary>
    public static double Score(this Line line, ReadOnlySpan<char> text, string what, double zero = double.NaN)
    {
        double score = text switch
        {
            "inf" => double.PositiveInfinity,
            "-inf" => double.NegativeInfinity,
            _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN,
        };
        return Math.Abs(score) <= MaxScore || score == zero
            ? score
            : throw line.Refuse($"{what} must be a number such as -12.5, within ±1e30, not {Excerpt.Quoted(text)}");
    }

    /// <summary>A label without its pronunciation number, as in <c>read(2)</c>, or null if it stands for no word.</summary>
    public static string? Word(string label)
    {
        if (label is [_, .., ')'] && label.LastIndexOf('(') is > 0 and var open && IsIndex(label.AsSpan()[(open + 1)..^1]))
            label = label[..open];
        return label switch
        {
            "<unk>" or "<UNK>" or "[unk]" or "[UNK]" => label,
            "" or "sil" or "SIL" or "sp" => null,

            // SRILM's pause, and the ends of a sentence in HTK's recipes.
            "-pau-" or "-PAU-" or "SENT-START" or "SENT-END" or "sent-start" or "sent-end" => null,

            // Markers have names, unlike "!?" and "[...]". Dictionaries spell a spoken mark as "!EXCLAMATION-POINT".
            ['!', ..] when label.Contains("EXCLAMATION", StringComparison.OrdinalIgnoreCase) => label,
            ['!', ..] or ['<', .., '>'] or ['[', .., ']'] or ['+', '+', .., '+', '+'] when label.Any(char.IsLetter) => null,

            // Kaldi's disambiguation symbols.
            ['#', ..] when IsIndex(label.AsSpan(1)) => null,
            _ => label,
        };
    }
}
