using System.Buffers;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Transforms;

/// <summary>How many sentences fit in a store of each depth (Schuler et al. 2008, table 1; 2010, table 2).</summary>
internal sealed class DepthCoverage
{
    private static readonly string[] PunctuationTags = [",", ".", ":", "``", "''", "-LRB-", "-RRB-"];

    /// <summary>Unicode counts these as punctuation, but they are read out, or mark a possessive.</summary>
    private static readonly SearchValues<char> WordSigns = SearchValues.Create("%&#@§'’");

    private readonly List<(int With, int Without)> depths = [];

    public int Sentences => depths.Count;

    /// <summary>By its Penn tag, or in any treebank by its spelling.</summary>
    public static bool IsPunctuation(Tree leaf) => PunctuationTags.Contains(leaf.Label)
        || (leaf.Token is { Text: var word } && word.All(char.IsPunctuation) && !word.AsSpan().ContainsAny(WordSigns));

    /// <summary>Counts a tree as its treebank has it. Empty elements take no memory.</summary>
    public void Add(Tree tree) => depths.Add((DepthOf(PlainTree.Of(tree)), DepthOf(PlainTree.Without(tree, IsPunctuation))));

    public void Write(TextWriter output)
    {
        var (with, without) = (depths.ToLookup(each => each.With), depths.ToLookup(each => each.Without));
        int deepest = depths.Max(each => Math.Max(each.With, each.Without));
        output.WriteLine("          with punctuation   without punctuation");
        output.WriteLine("depth  sentences  coverage   sentences  coverage");
        for (int depth = 0, fitWith = 0, fitWithout = 0; depth <= deepest; depth++)
            output.WriteLine($"{depth,5}{Cells(fitWith += with[depth].Count())} {Cells(fitWithout += without[depth].Count())}");
        output.WriteLine($"total{Cells(Sentences)} {Cells(Sentences)}");
    }

    private static int DepthOf(Tree? plain) => plain is null ? 0 : StoreDepth.Of(HeadBinariser.Apply(plain));

    private string Cells(int count) => FormattableString.Invariant($"{count,11}{BracketScore.Percent(count, Sentences),9:F2}%");
}
