namespace CompiledHhmm.Semantics.Worlds.Hearing;

/// <summary>An edit distance over letters, in which those that sound alike in English are near.</summary>
internal static class SoundDistance
{
    private const string Weak = "aeiouyhw";

    private static readonly string[] Alike = [Weak, "bpfv", "cgkqx", "cjsxz", "dt", "mn", "lr"];

    /// <summary>The small letters and the digits of a text.</summary>
    public static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>What it costs to lose or add one letter of a text.</summary>
    public static double Gap(ReadOnlySpan<char> text, int index) =>
        index > 0 && text[index] == text[index - 1] ? 0.25 : Weak.Contains(text[index]) ? 0.5 : 1;

    /// <summary>The distance from <paramref name="word"/> to each prefix of <paramref name="heard"/>, by its length.</summary>
    public static double[] ToPrefixes(string word, ReadOnlySpan<char> heard)
    {
        double[] row = new double[heard.Length + 1];
        for (int end = 1; end < row.Length; end++)
            row[end] = row[end - 1] + Gap(heard, end - 1);
        for (int letter = 0; letter < word.Length; letter++)
        {
            double diagonal = row[0], lost = Gap(word, letter);
            row[0] += lost;
            for (int end = 1; end < row.Length; end++)
            {
                double gap = Math.Min(row[end] + lost, row[end - 1] + Gap(heard, end - 1));
                (diagonal, row[end]) = (row[end], Math.Min(gap, diagonal + Swap(word[letter], heard[end - 1])));
            }
        }

        return row;
    }

    private static double Swap(char one, char other)
    {
        if (one == other)
            return 0;
        foreach (string group in Alike)
        {
            if (group.Contains(one) && group.Contains(other))
                return 0.5;
        }

        return 1;
    }
}
