using System.Text.RegularExpressions;

namespace CompiledHhmm.Tests.Automata;

/// <summary>
/// A random grammar without recursion that uses all of the notation, beside a regular expression for the same sentences.
/// Its words are x, y and z, and in the expression a digit stands for a number.
/// </summary>
internal sealed class RandomNotation
{
    private const int Symbols = 4;

    private readonly Random random;
    private readonly string[] patterns = new string[Symbols];

    public RandomNotation(int seed)
    {
        random = new Random(seed);
        for (int symbol = Symbols - 1; symbol >= 0; symbol--)
        {
            (string text, patterns[symbol]) = Alternatives(symbol, nested: 0);
            Text = $"S{symbol} -> {text}{(symbol == 0 ? " | 'z' 'z' 'z'" : "")}\n{Text}";
        }

        Pattern = new Regex($"^(?:{patterns[0]}|zzz)$", RegexOptions.NonBacktracking);
    }

    public string Text { get; } = "";

    public Regex Pattern { get; }

    /// <summary>Every sentence of up to five words, with the numbers in rising order.</summary>
    public static IEnumerable<string> Sentences() => Enumerable.Range(0, 6).SelectMany(length =>
        Enumerable.Range(0, 1 << 2 * length).Select(code => string.Join(' ', Enumerable.Range(0, length)
            .Select(place => (code >> 2 * place & 3) is < 3 and var word ? $"{"xyz"[word]}" : $"{place + 1}"))));

    private (string Text, string Pattern) Alternatives(int symbol, int nested)
    {
        var all = Enumerable.Range(0, random.Next(1, 4))
            .Select(_ => Enumerable.Range(0, random.Next(12) == 0 ? 0 : random.Next(1, nested == 0 ? 6 : 3))
            .Select(_ => Part(symbol, nested)).ToList())
            .ToList();
        return (string.Join(" | ", all.Select(parts => string.Join(' ', parts.Select(part => part.Text)))),
            string.Join("|", all.Select(parts => string.Concat(parts.Select(part => part.Pattern)))));
    }

    private (string Text, string Pattern) Part(int symbol, int nested)
    {
        var (text, pattern) = random.Next(9) switch
        {
            0 or 1 when symbol < Symbols - 1 && random.Next(symbol + 1, Symbols) is var used => ($"S{used}", patterns[used]),
            2 when nested < 2 && Alternatives(symbol, nested + 1) is var group => ($"({group.Text})", group.Pattern),
            3 or 4 => ("<number>", "[0-9]"),
            5 => ("'x y'", "xy"),
            _ => "xyz"[random.Next(3)] is var word ? ($"'{word}'", $"{word}") : default,
        };
        string repeat = ((string[])["?", "?", "?", "*", "+", "", "", ""])[random.Next(8)];
        return ($"{(random.Next(4) == 0 ? $"{"ab"[random.Next(2)]}:" : "")}{text}{repeat}", $"(?:{pattern}){repeat}");
    }
}
