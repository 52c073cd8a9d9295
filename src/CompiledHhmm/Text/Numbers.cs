using System.Buffers;

namespace CompiledHhmm.Text;

/// <summary>The rules that are special to tokens that start with a digit.</summary>
internal static class Numbers
{
    private static readonly WordSet Units = new("am pm a.m p.m mm cm km ft mg kg lb lbs oz ml mph kb mb gb tb hz khz mhz ghz");
    private static readonly WordSet Magnitudes = new("mn mln bn bln tn trn thousand million billion trillion");

    /// <summary>Without a currency sign, these may be part of a name, as in "4K" and "3M".</summary>
    private static readonly WordSet MagnitudesOfPrices = new("k m b t mil");

    private static readonly SearchValues<char> FootnoteDigits = SearchValues.Create("0123456789⁰¹²³⁴⁵⁶⁷⁸⁹");

    /// <summary>The length of a hyphenated date, phone number or postcode; 0 for a range such as "1914-1918".</summary>
    public static int MatchCode(ReadOnlySpan<char> text)
    {
        int first = Characters.DigitLength(text), end = first, groups = 1;
        while (first > 0 && text[end..] is ['-', >= '0' and <= '9', ..])
        {
            end += 1 + Characters.DigitLength(text[(end + 1)..]);
            groups++;
        }

        return groups > 2 || (groups == 2 && first is 3 or 5 && end - first == "-0000".Length) ? end : 0;
    }

    /// <summary>The length of the amount in "10:30pm", "5km" or "4.5bn". Any other word keeps its length.</summary>
    public static int LengthWithoutUnit(ReadOnlySpan<char> word, bool isPrice)
    {
        if (!char.IsAsciiDigit(word[0]))
            return word.Length;
        int amount = word.LastIndexOfAnyInRange('0', '9') + 1;
        var unit = word[amount..];
        return Units.Contains(unit) || IsMagnitude(unit, isPrice) ? amount : word.Length;
    }

    /// <summary>Whether a word that follows a number multiplies it, as "bn" does.</summary>
    public static bool IsMagnitude(ReadOnlySpan<char> word, bool isPrice) =>
        Magnitudes.Contains(word) || (isPrice && MagnitudesOfPrices.Contains(word));

    /// <summary>Whether a word could be the number of a footnote, raised or not.</summary>
    public static bool IsFootnote(ReadOnlySpan<char> word) =>
        word is [not '0', ..] and { Length: <= 3 } && !word.ContainsAnyExcept(FootnoteDigits);
}
