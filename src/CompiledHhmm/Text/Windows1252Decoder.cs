namespace CompiledHhmm.Text;

/// <summary>
/// Decodes Windows-1252. Nearly any bytes are valid in it, so the text must also be plausible:
/// UTF-8 and other code pages give themselves away by spellings that no Western European language has.
/// </summary>
internal sealed class Windows1252Decoder
{
    public const string Mixed = "the text mixes UTF-8 with Windows-1252 or damaged bytes; save all of it as UTF-8";

    private const string Foreign = "the text is neither UTF-8 nor Windows-1252, but perhaps in another code page; "
        + "save it as UTF-8 (iconv -f CODE-PAGE -t utf-8)";

    // Bytes 0x80 to 0x9F. All others are their own code points.
    private const string Extras = "€\uFFFF‚ƒ„…†‡ˆ‰Š‹Œ\uFFFFŽ\uFFFF\uFFFF‘’“”•–—˜™š›œ\uFFFFžŸ";
    private const string MarksInsideWords = "’‘´–—…·•°\u00A0\u00AD";
    private const int MostAccentedInARow = 4;

    private byte lastByte;
    private char last, beforeLast;
    private int accentedInARow;

    /// <summary>Why decoding stopped short, if it has.</summary>
    public string? Fault { get; private set; }

    /// <summary>Decodes up to the first fault, and returns the number of characters.</summary>
    public int GetChars(ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            char c = bytes[i] is >= 0x80 and < 0xA0 ? Extras[bytes[i] - 0x80] : (char)bytes[i];
            accentedInARow = IsAccented(c) ? accentedInARow + 1 : 0;
            Fault = StartsCommonUtf8(lastByte, bytes[i]) ? Mixed : IsImplausible(c) ? Foreign : null;
            if (Fault is not null)
                return i;
            (lastByte, beforeLast, last, chars[i]) = (bytes[i], last, c, c);
        }

        return bytes.Length;
    }

    // Latin letters, Cyrillic, punctuation, a byte-order mark and emoji. Other pairs occur by chance, as in "Spaß“".
    private static bool StartsCommonUtf8(byte first, byte second) =>
        (first, second) is (0xC2 or 0xC3 or 0xD0, >= 0x80 and < 0xC0) or (0xE2, 0x80 or 0x82) or (0xEF, 0xBB) or (0xF0, 0x9F);

    private static bool IsAccented(char c) => !char.IsAscii(c) && char.IsLetter(c);

    // A Cyrillic or Greek word comes out as "ïðèâåò", Mac Roman's "it’s" as "itÕs", and Polish "była" as "by³a".
    private bool IsImplausible(char c) =>
        c == '\uFFFF'
        || accentedInARow > MostAccentedInARow
        || (IsStrayCapital(c) && char.IsAsciiLetterLower(last) && char.IsAsciiLetterLower(beforeLast))
        || (char.IsLetter(c) && char.IsLetter(beforeLast) && IsStrayMark(last));

    // These two start UTF-8's Latin letters, which the next byte will tell.
    private static bool IsStrayCapital(char c) => IsAccented(c) && char.IsUpper(c) && c is not ('Â' or 'Ã');

    private static bool IsStrayMark(char c) => !char.IsAscii(c) && !char.IsLetter(c) && !MarksInsideWords.Contains(c);
}
