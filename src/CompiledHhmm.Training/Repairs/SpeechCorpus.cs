using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Repairs;

/// <summary>A treebank, parted into speech and writing.</summary>
internal sealed record SpeechCorpus(string Name, Tree[] Speech, Tree[] Writing)
{
    /// <summary>A file is speech if this share of its trees mark a repair.</summary>
    private const double LeastRepaired = 0.02;

    /// <summary>Neighbouring sentences share words and speakers, so folds are dealt in blocks of so many.</summary>
    private const int Block = 50;

    public IEnumerable<Tree> Trees => Speech.Concat(Writing);

    /// <exception cref="InputException">No file is speech.</exception>
    public static SpeechCorpus Of(IEnumerable<TreebankEntry> entries, string name)
    {
        var files = entries.GroupBy(entry => entry.File, entry => entry.Tree).ToLookup(file =>
            file.Count(tree => tree.Nodes().Any(FluentTree.IsEdited)) >= LeastRepaired * file.Count());
        return new SpeechCorpus(name, [.. files[true].SelectMany(file => file)], [.. files[false].SelectMany(file => file)])
            .Checked("holds no speech to learn from: a file in which at least 1 tree in 50 has an EDITED phrase");
    }

    /// <summary>One fold to test on, and the others to train on.</summary>
    public (SpeechCorpus Test, SpeechCorpus Training) Split(int fold, int folds)
    {
        var training = new SpeechCorpus(Name, Deal(Speech, isTest: false), Deal(Writing, isTest: false));
        return (new(Name, Deal(Speech, true), Deal(Writing, true)), training.Checked("has too little speech to divide"));

        Tree[] Deal(Tree[] trees, bool isTest)
        {
            int block = Math.Clamp(trees.Length / folds, 1, Block);
            return [.. trees.Where((_, index) => (index / block % folds == fold) == isTest)];
        }
    }

    private SpeechCorpus Checked(string fault) =>
        Speech.Any(tree => FluentTree.Of(tree) is not null) ? this : throw new InputException(Name, 0, fault);
}
