using System.Globalization;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Papers.Accuracy;

/// <summary>
/// A treebank divided as the papers need it: the WSJ, with a folder for each section, or any other with the folders
/// <c>train</c> and <c>dev</c>. There <c>dev</c> stands in for every test section.
/// </summary>
internal sealed class PaperCorpus
{
    private static readonly int[] TrainingSections = [.. Enumerable.Range(2, 20)], TestSections = [22, 23, 24];

    private readonly Dictionary<string, Tree[]> folders;
    private readonly bool isWsj;

    /// <param name="root">The folder that holds the parts.</param>
    /// <param name="read">Reads the trees of one part.</param>
    public PaperCorpus(string root, Func<string, IEnumerable<Tree>> read)
    {
        isWsj = !Directory.Exists(Path.Combine(root, "train"));
        string[] names = [.. TrainingSections.Concat(TestSections).Select(FolderOf).Distinct()];
        if (Array.Find(names, name => !Directory.Exists(Path.Combine(root, name))) is { } missing)
            throw new InputException(root, 0, $"has no folder '{missing}': it needs the WSJ's 02 to 24, or else train and dev");

        folders = names.ToDictionary(name => name, name => read(Path.Combine(root, name)).ToArray());
        if (Array.Find(names, name => !folders[name].Any(Binariser.HasWords)) is { } empty)
            throw new InputException(Path.Combine(root, empty), 0, "holds no trees");
    }

    /// <summary>The training trees as the treebank has them.</summary>
    public IEnumerable<Tree> Training => Trees(TrainingSections).Where(Binariser.HasWords);

    public static IEnumerable<Tree> Plain(IEnumerable<Tree> trees, bool hasPunctuation) =>
        trees.Select(tree => PlainTree.Without(tree, leaf => !hasPunctuation && DepthCoverage.IsPunctuation(leaf)))
            .OfType<Tree>();

    /// <summary>The plain trees of a test set, from one sentence in so many.</summary>
    public Tree[] Gold(TestSet test, int every)
    {
        var sample = Trees(test.Sections).Take(First(test) ?? int.MaxValue).Where((_, index) => (index + 1) % every == 0);
        return [.. Plain(sample, test.HasPunctuation).Where(tree => !(tree.Tokens.Count() > test.Longest))];
    }

    /// <summary>Two test sets with one description have the same trees.</summary>
    public string Describe(TestSet test) =>
        string.Join('+', test.Sections.Select(FolderOf).Distinct())
        + (First(test) is { } first ? $", first {first}" : "")
        + (test.Longest is { } longest ? $", up to {longest} words" : "")
        + (test.HasPunctuation ? "" : ", no punctuation");

    private int? First(TestSet test) => isWsj ? test.First : null;

    private string FolderOf(int section) =>
        isWsj ? section.ToString("00", CultureInfo.InvariantCulture) : TestSections.Contains(section) ? "dev" : "train";

    private IEnumerable<Tree> Trees(int[] sections) => sections.Select(FolderOf).Distinct().SelectMany(name => folders[name]);
}
