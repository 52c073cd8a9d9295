namespace CompiledHhmm.Contract;

/// <summary>The English words for the numbers up to 19 and for the tens.</summary>
internal static class NumberWords
{
    public const int None = -1;

    private static readonly string[] Names =
    [
        "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen",
        "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen", "twenty", "thirty", "forty", "fifty", "sixty",
        "seventy", "eighty", "ninety",
    ];

    /// <summary>
    /// The value of a word in small letters, or <see cref="None"/>. It takes "twentyfive", the key of "twenty-five".
    /// </summary>
    public static int Value(ReadOnlySpan<char> key) => Single(key) is >= 0 and var value ? value
        : key.IndexOf('y') is > 0 and var end && Single(key[..(end + 1)]) is >= 20 and var tens
            && Single(key[(end + 1)..]) is > 0 and < 10 and var units ? tens + units
        : None;

    /// <summary>The word for a number up to 19, or for one of the tens.</summary>
    public static string Name(int number) => Names[number < 20 ? number : 18 + number / 10];

    private static int Single(ReadOnlySpan<char> key) => key switch
    {
        "zero" => 0,
        "one" => 1,
        "two" => 2,
        "three" => 3,
        "four" => 4,
        "five" => 5,
        "six" => 6,
        "seven" => 7,
        "eight" => 8,
        "nine" => 9,
        "ten" => 10,
        "eleven" => 11,
        "twelve" => 12,
        "thirteen" => 13,
        "fourteen" => 14,
        "fifteen" => 15,
        "sixteen" => 16,
        "seventeen" => 17,
        "eighteen" => 18,
        "nineteen" => 19,
        "twenty" => 20,
        "thirty" => 30,
        "forty" => 40,
        "fifty" => 50,
        "sixty" => 60,
        "seventy" => 70,
        "eighty" => 80,
        "ninety" => 90,
        _ => None,
    };
}
