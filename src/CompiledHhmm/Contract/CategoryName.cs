using System.Globalization;

namespace CompiledHhmm.Contract;

/// <summary>Spells a label as a member of a parser's enum: <c>PRP$</c> is <c>PRPDollar</c>, and <c>,</c> is <c>Comma</c>.</summary>
internal static class CategoryName
{
    private const int MaxLength = 200;

    /// <summary>The name of a label that is not empty. Labels that get the same name are told apart by _2, _3 and so on.</summary>
    public static string Of(string label)
    {
        string name = label switch
        {
            "``" => "OpeningQuote",
            "''" => "ClosingQuote",
            _ => string.Concat((label.Trim('-').Length > 0 ? label.Trim('-') : label).Take(MaxLength).Select(Spell)),
        };
        return IsLetter(name[0]) || name[0] == '_' ? name : "_" + name;
    }

    private static string Spell(char c) => c switch
    {
        ',' => "Comma",
        '.' => "Period",
        ':' => "Colon",
        '$' => "Dollar",
        '#' => "Hash",
        '-' => "_",
        _ => IsLetter(c) || MayFollowLetter(c) ? c.ToString() : $"U{(int)c:X4}",
    };

    private static bool IsLetter(char c) => char.IsLetter(c) || char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber;

    private static bool MayFollowLetter(char c) => char.GetUnicodeCategory(c)
        is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.ConnectorPunctuation
        or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
