namespace CompiledHhmm.Speech.Lattices;

/// <summary>The fewest edits that turn what was said into what was heard.</summary>
public readonly record struct WordErrors
{
    internal WordErrors(int words, int substitutions, int deletions, int insertions) =>
        (Words, Substitutions, Deletions, Insertions) = (words, substitutions, deletions, insertions);

    /// <summary>The number of words that were said.</summary>
    public int Words { get; }

    /// <summary>Words heard as other words.</summary>
    public int Substitutions { get; }

    /// <summary>Words said and not heard.</summary>
    public int Deletions { get; }

    /// <summary>Words heard and not said.</summary>
    public int Insertions { get; }

    /// <summary>All the edits.</summary>
    public int Total => Substitutions + Deletions + Insertions;

    /// <summary>The word error rate: edits for each word that was said. It can exceed 1.</summary>
    public double Rate => (double)Total / Math.Max(Words, 1);

    /// <summary>Adds up the counts of two utterances.</summary>
    /// <param name="one">The first counts.</param>
    /// <param name="other">The second.</param>
    public static WordErrors operator +(WordErrors one, WordErrors other) => new(
        one.Words + other.Words,
        one.Substitutions + other.Substitutions,
        one.Deletions + other.Deletions,
        one.Insertions + other.Insertions);

    /// <summary>Aligns two word strings. Capitals and the punctuation around words, which nobody hears, do not count.</summary>
    /// <param name="reference">What was said.</param>
    /// <param name="hypothesis">What was heard.</param>
    public static WordErrors Between(IEnumerable<string> reference, IEnumerable<string> hypothesis)
    {
        ArgumentNullException.ThrowIfNull(reference);
        ArgumentNullException.ThrowIfNull(hypothesis);
        string[] heard = [.. Audible(hypothesis)];
        WordErrors[] row = [.. Enumerable.Range(0, heard.Length + 1).Select(count => new WordErrors(0, 0, 0, count))];
        foreach (string said in Audible(reference))
        {
            var diagonal = row[0];
            row[0] += new WordErrors(1, 0, 1, 0);
            for (int i = 1; i < row.Length; i++)
            {
                var paired = diagonal + new WordErrors(1, said == heard[i - 1] ? 0 : 1, 0, 0);
                diagonal = row[i];
                row[i] = Fewer(Fewer(paired, row[i] + new WordErrors(1, 0, 1, 0)), row[i - 1] + new WordErrors(0, 0, 0, 1));
            }
        }

        return row[^1];
    }

    private static WordErrors Fewer(WordErrors one, WordErrors other) => other.Total < one.Total ? other : one;

    private static IEnumerable<string> Audible(IEnumerable<string> words) => words
        .Select(word => CompiledHhmm.Words.WordForm.Of(word).Form.Trim(".,;:!?\"“”„«»()-".ToCharArray()))
        .Where(word => word.Length > 0);
}
