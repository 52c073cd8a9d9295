namespace CompiledHhmm.Training.Treebanks;

/// <summary>Looks over a treebank that could not be read, to tell a notation of its own from a slip in one tree.</summary>
internal static class TreebankSurvey
{
    private const int MostTrees = 5_000;

    /// <summary>What treebanks call the node beside a sentence that tells where it came from.</summary>
    private static readonly string[] Metadata = ["META", "METADATA", "ID", "CODE"];

    /// <summary>The reading that suits the files, or null unless most of their trees carry notes or metadata.</summary>
    public static TreebankReading? Propose(IEnumerable<string> files)
    {
        List<string> dropped = [];
        var tolerant = new TreebankReading { IsLoose = true, SkipsBadTrees = true, OnNote = dropped.Add };
        int trees = 0, annotated = 0, withFeatures = 0, known = 0;
        foreach (var (tree, _, _) in Sample(files, tolerant))
        {
            dropped.InsertRange(known, tree.Children.Select(child => child.Label).Intersect(Metadata));
            trees++;
            annotated += dropped.Count > known ? 1 : 0;
            withFeatures += tree.Leaves().Any(leaf => leaf.Label.Contains('_')) ? 1 : 0;
            known = dropped.Count;
        }

        var proposal = new TreebankReading { LabelEnds = 2 * withFeatures > trees ? "_" : "" };
        return 2 * annotated > trees ? proposal with { Dropped = [.. dropped.Select(proposal.Shorten).Distinct()] } : null;
    }

    private static IEnumerable<TreebankEntry> Sample(IEnumerable<string> files, TreebankReading reading)
    {
        using var entries = Treebank.Read(files.Where(Treebank.CanReadTwice), reading).Take(MostTrees).GetEnumerator();
        while (HasMore(entries))
            yield return entries.Current;
    }

    /// <summary>A later file that is not text must not hide the fault that the user is about to hear of.</summary>
    private static bool HasMore(IEnumerator<TreebankEntry> entries)
    {
        try
        {
            return entries.MoveNext();
        }
        catch (InputException)
        {
            return false;
        }
    }
}
