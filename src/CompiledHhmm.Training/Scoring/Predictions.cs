using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Scoring;

/// <summary>Finds the prediction for each gold sentence in a parser's output.</summary>
internal static class Predictions
{
    /// <summary>A parser's trees are as deep as its sentences are long, and scoring does not recurse.</summary>
    public const int MaxDepth = 1_000_000;

    /// <summary>The trees for each gold entry: none if the parser failed, several if it left fragments.</summary>
    /// <param name="gold">The gold entries. The parser may have been given the skipped ones, or none of them.</param>
    /// <param name="predicted">The parser's trees.</param>
    /// <param name="lines">The number of lines that they stood on, or 0 if they come from several files.</param>
    /// <param name="name">The name of the parser's output.</param>
    public static IEnumerable<Tree[]> Align(
        IReadOnlyList<TreebankEntry> gold, IReadOnlyList<TreebankEntry> predicted, int lines, string name)
    {
        int sound = gold.Count(entry => !entry.IsSkipped);
        if (ForEach(gold.Count, predicted, lines) is { } all)
            return all;
        if (ForEach(sound, predicted, lines) is { } some && new Queue<Tree[]>(some) is var rest)
            return [.. gold.Select(entry => entry.IsSkipped ? [] : rest.Dequeue())];
        throw new InputException(name, 0, $"the tree counts differ: {gold.Count} gold but {predicted.Count} predicted; "
            + "each sentence needs one tree, or an empty line if the parser failed");
    }

    private static IEnumerable<Tree[]>? ForEach(int sentences, IReadOnlyList<TreebankEntry> predicted, int lines)
    {
        // Where the lines add up, each is one sentence, as in EVALB. Otherwise the layout means nothing.
        if (lines < sentences || predicted.Any(entry => entry.Line > sentences))
            return predicted.Count == sentences ? predicted.Select(entry => new[] { entry.Tree }) : null;

        var byLine = predicted.ToLookup(entry => entry.Line, entry => entry.Tree);
        return Enumerable.Range(1, sentences).Select(line => byLine[line].ToArray());
    }
}
