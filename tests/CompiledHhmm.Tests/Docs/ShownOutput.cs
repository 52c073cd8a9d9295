using System.Globalization;
using System.Text.RegularExpressions;

namespace CompiledHhmm.Tests.Docs;

/// <summary>Compares the output that a page shows with the real one.</summary>
internal static partial class ShownOutput
{
    private const string Gap = "...";

    /// <summary>What the page should show. If it has a line of three dots, as many lines stay before and after that.</summary>
    public static string Excerpt(string real, string shown)
    {
        string[] lines = Lines(real), pattern = Lines(shown);
        int head = Array.IndexOf(pattern, Gap), tail = pattern.Length - head - 1;
        if (head >= 0 && head + tail < lines.Length)
            lines = [.. lines[..head], Gap, .. lines[^tail..]];
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>Sums are rounded differently at each vector width, so decimal fractions need only be close.</summary>
    public static bool Agrees(string real, string shown)
    {
        // The split keeps the fractions, at the odd places.
        string[] left = Fraction().Split(Excerpt(real, shown)), right = Fraction().Split(string.Join('\n', Lines(shown)) + "\n");
        return left.Length == right.Length
            && left.Zip(right).Index().All(pair => pair.Index % 2 == 0 ? pair.Item.First == pair.Item.Second : Close(pair.Item));
    }

    private static bool Close((string Real, string Shown) pair)
    {
        double real = double.Parse(pair.Real, CultureInfo.InvariantCulture);
        double shown = double.Parse(pair.Shown, CultureInfo.InvariantCulture);
        double lastDigit = Math.Pow(10, -pair.Shown.Split('.')[1].Length);
        return Math.Abs(real - shown) <= Math.Max(1.5 * lastDigit, 1e-4 * shown);
    }

    private static string[] Lines(string text) => [.. text.TrimEnd().Split('\n').Select(line => line.TrimEnd())];

    [GeneratedRegex(@"([0-9]+\.[0-9]+)")]
    private static partial Regex Fraction();
}
