using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Scoring;

/// <summary>Parses a sample of a model's own training sentences, to find a model that cannot do even that.</summary>
internal static class SampleCheck
{
    private const int Size = 100, MaxWords = 60;

    /// <summary>A plain PCFG parses nearly all its own sentences, with an F1 above 60.</summary>
    private const double MostFallbacks = 0.25, LeastF1 = 40;

    /// <summary>Why the model is unfit, or null if it is not.</summary>
    public static string? Fault(Parser parser, IReadOnlyList<Tree> trees, CancellationToken cancellation)
    {
        int count = Math.Min(Size, trees.Count);
        Tree[] sample = [.. Enumerable.Range(0, count).Select(index => trees[(int)((long)index * trees.Count / count)])
            .Select(PlainTree.Of).OfType<Tree>().Where(tree => tree.Leaves().Count() <= MaxWords)];
        var parses = Array.ConvertAll(
            sample, tree => parser.ParseWords(tree.Tokens.Select(token => token.Text), Preset.Balanced, cancellation));
        int fallbacks = parses.Count(parse => parse.IsFallback);
        var score = BracketScore.Of(sample.Zip(parses, (gold, parse) => (gold, (Tree?)parse.Tree)));
        if (fallbacks <= MostFallbacks * sample.Length && (score.Gold == 0 || score.F1 >= LeastF1))
            return null;
        return $"the model is unfit: of {sample.Length} of its own sentences, {fallbacks} have no whole parse, and their F1 is "
            + $"{(int)score.F1}. Check that 'hhmm transform --to plain' shows only words and their phrases, "
            + "and that 'hhmm inspect' finds the trees within the depth";
    }
}
