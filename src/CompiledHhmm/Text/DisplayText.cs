using System.Globalization;
using System.Text;

namespace CompiledHhmm.Text;

/// <summary>Prepares a user's text for a terminal or a drawing.</summary>
internal static class DisplayText
{
    /// <summary>The text with a visible stand-in for whatever would steer a terminal or is not a character.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);

        // A lone surrogate is enumerated as the replacement character.
        foreach (var rune in text.EnumerateRunes())
        {
            printable.Append(rune.Value switch
            {
                < 0x20 => new Rune('␀' + rune.Value),
                _ when Rune.IsControl(rune) || ChangesLayout(rune) || rune.Value is 0xFFFE or 0xFFFF => Rune.ReplacementChar,
                _ => rune,
            });
        }

        return printable.ToString();
    }

    /// <summary>The cells that the text fills on a terminal: none for an accent, two for an ideograph or an emoji.</summary>
    public static int Columns(string text)
    {
        int columns = 0;
        for (var rest = text.AsSpan(); !rest.IsEmpty; rest = rest[StringInfo.GetNextTextElementLength(rest)..])
        {
            Rune.DecodeFromUtf16(rest, out var first, out _);
            columns += IsWide(first) ? 2 : 1;
        }

        return columns;
    }

    // Line and paragraph separators, and the controls that reverse the direction of what follows them.
    private static bool ChangesLayout(Rune rune) => rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);

    private static bool IsWide(Rune rune) => rune.Value
        is (>= 0x1100 and <= 0x115F) or (>= 0xAC00 and <= 0xD7A3) // Hangul
        or (>= 0x2E80 and <= 0xA4CF) or (>= 0xF900 and <= 0xFAFF) or (>= 0x20000 and <= 0x3FFFF) // ideographs and kana
        or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF01 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) // full-width forms
        or (>= 0x1F1E6 and <= 0x1FAFF); // flags and emoji
}
