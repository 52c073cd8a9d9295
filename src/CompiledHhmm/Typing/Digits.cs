using System.Globalization;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>The values of numbers in digits.</summary>
internal static class Digits
{
    private const int LongestNumber = 300;

    /// <summary>The value of up to nine plain digits, or -1.</summary>
    public static int Whole(ReadOnlySpan<char> word)
    {
        int value = word.Length is > 0 and <= 9 ? 0 : -1;
        for (int at = 0; at < word.Length && value >= 0; at++)
            value = (uint)(word[at] - '0') <= 9 ? 10 * value + word[at] - '0' : -1;
        return value;
    }

    /// <summary>Whether a word is a number in digits that a double can hold.</summary>
    public static bool IsNumber(ReadOnlySpan<char> word) =>
        Whole(word) >= 0 || (word.Length <= LongestNumber && OpenClass.DecimalMark(word) >= 0);

    /// <summary>The value of a word that <see cref="IsNumber"/>.</summary>
    public static double Double(ReadOnlySpan<char> word) => Whole(word) is >= 0 and var whole ? whole : Fraction(word);

    /// <summary>A number with more digits than a decimal holds has no value, since it would be rounded.</summary>
    public static decimal? Decimal(ReadOnlySpan<char> word) =>
        word.Length <= 28 && decimal.TryParse(Plain(word, stackalloc char[28]), CultureInfo.InvariantCulture, out decimal value)
            ? value
            : null;

    private static double Fraction(ReadOnlySpan<char> word) =>
        double.Parse(Plain(word, word.Length <= 32 ? stackalloc char[32] : new char[word.Length]), NumberStyles.Float,
            CultureInfo.InvariantCulture);

    /// <summary>A number in ASCII digits with at most a sign and a point, or nothing if the word is no number.</summary>
    private static Span<char> Plain(ReadOnlySpan<char> word, Span<char> room)
    {
        int mark = OpenClass.DecimalMark(word), length = 0;
        for (int at = 0; mark >= 0 && at < word.Length; at++)
        {
            if (char.IsDigit(word[at]))
                room[length++] = (char)('0' + char.GetNumericValue(word[at]));
            else if (at == mark || word[at] is '-' or '−')
                room[length++] = at == mark ? '.' : '-';
        }

        return room[..length];
    }
}
