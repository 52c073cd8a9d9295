namespace CompiledHhmm.Training.Expressions;

/// <summary>
/// Scores expressions by their links, each of which joins a word to the next of its expression. A link is right if the other
/// side has both of its words in one expression, so a partial match earns part of the credit.
/// </summary>
internal sealed class LinkScore
{
    public Share Precision { get; private set; }

    public Share Recall { get; private set; }

    /// <summary>Over the links of the expressions that have other words among theirs.</summary>
    public Share GappyRecall { get; private set; }

    public double F1 =>
        Precision.Right == 0 ? 0 : 2 * Precision.Percent * Recall.Percent / (Precision.Percent + Recall.Percent);

    /// <summary>Adds a sentence. Each expression is the positions of its words, in order.</summary>
    public void Add(int[][] gold, int[][] found)
    {
        Precision = Precision.Plus(found, gold);
        Recall = Recall.Plus(gold, found);
        GappyRecall = GappyRecall.Plus([.. gold.Where(words => words[^1] - words[0] >= words.Length)], found);
    }

    public readonly record struct Share(int Right, int Links)
    {
        public double Percent => Links == 0 ? 0 : 100.0 * Right / Links;

        public Share Plus(int[][] expressions, int[][] others)
        {
            var otherOf = others.SelectMany(words => words, (words, word) => (word, words)).ToDictionary();
            var links = expressions.SelectMany(words => words.Zip(words.Skip(1))).ToList();
            int right = links.Count(link =>
                otherOf.TryGetValue(link.First, out int[]? other) && other == otherOf.GetValueOrDefault(link.Second));
            return new(Right + right, Links + links.Count);
        }
    }
}
