using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Training.Corpus;

/// <summary>A treebank as EM sees it: binarised, numbered, and the same for every grammar trained on it.</summary>
internal sealed class TrainingCorpus
{
    private const int MostFirstStates = 8, LeastHintCount = 200;

    /// <param name="trees">The treebank.</param>
    /// <param name="modelLabelled">Further trees, which a parser made.</param>
    /// <param name="marksAgreement">Whether the trees are English ones, to be marked for number.</param>
    /// <exception cref="ModelException">No model file could hold a grammar of these trees.</exception>
    public TrainingCorpus(IEnumerable<Tree> trees, IEnumerable<Tree>? modelLabelled = null, bool marksAgreement = false)
    {
        var binariser = new Binariser();
        foreach (var tree in trees)
            binariser.Add(tree);
        TreebankCount = binariser.Trees.Count;
        foreach (var tree in modelLabelled ?? [])
            binariser.Add(tree);
        (Categories, Rules, Trees, Notes) = (binariser.Categories, binariser.Rules, binariser.Trees, binariser.Notes);
        ModelLimits.Check(Categories.Count, ModelLimits.Categories, "categories");
        ModelLimits.Check(Rules.Count, ModelLimits.Rules, "rules");
        for (int tree = 0; marksAgreement && tree < Trees.Count; tree++)
            new Agreement(Trees[tree], Notes[tree], Categories).Apply();

        var words = Places().Where(place => place.Node.Rule == Node.None);
        WordCount = words.Count();

        Vocabulary = new Vocabulary(words.Select(word => (word.Note, word.Node.Category, word.InTreebank)), Categories.Count);
        ModelLimits.Check(Vocabulary.Lexicon.Forms.Count, ModelLimits.Forms, "forms");
        ModelLimits.Check(Vocabulary.Profiles.Count, ModelLimits.Profiles, "profiles");
        foreach (var word in words)
            word.Node.Profile = Vocabulary.ProfileOf(word.Note, word.Node.Category);
        FirstMarks = AssignFirstStates();
        FirstStates = [.. FirstMarks.Select(marks => marks.Length)];
        ModelLimits.CheckStates(FirstStates, Rules);
    }

    public IReadOnlyList<Category> Categories { get; }

    public IReadOnlyList<Rule> Rules { get; }

    public Vocabulary Vocabulary { get; }

    /// <summary>The treebank's trees, and then the model-labelled ones.</summary>
    public IReadOnlyList<Node[]> Trees { get; }

    /// <summary>How many of the trees are the treebank's.</summary>
    public int TreebankCount { get; }

    /// <inheritdoc cref="Binariser.Notes"/>
    public IReadOnlyList<string[]> Notes { get; }

    /// <summary>For each category, how many states its nodes' <see cref="Node.FirstState"/> range over.</summary>
    public int[] FirstStates { get; }

    /// <summary>The mark of each of those states.</summary>
    public Mark[][] FirstMarks { get; }

    public int WordCount { get; }

    private IEnumerable<Place> Places() => Trees.SelectMany((tree, number) =>
        Notes[number].Select((note, index) => new Place(tree, index, note, number < TreebankCount)));

    /// <summary>Each mark of a category gets a state, and so do the commonest hints. The rest share their mark's.</summary>
    private Mark[][] AssignFirstStates()
    {
        List<Mark>[] marks = [.. Categories.Select(_ => new List<Mark> { Mark.None })];
        foreach (var place in Places())
        {
            var known = marks[place.Node.Category];
            if (!known.Contains(place.Node.Mark))
                known.Add(place.Node.Mark);
            place.Node.FirstState = known.IndexOf(place.Node.Mark);
        }

        var groups = Places().Where(place => place.InTreebank && place.Node.Rule != Node.None)
            .GroupBy(place => (place.Node.Category, place.Node.Mark, place.Note)).OrderByDescending(group => group.Count());
        HashSet<(int, Mark)> served = [];
        foreach (var group in groups.Where(group => !served.Add((group.Key.Category, group.Key.Mark))))
        {
            var known = marks[group.Key.Category];
            if (known.Count >= MostFirstStates || group.Count() < LeastHintCount)
                continue;
            foreach (var place in group)
                place.Node.FirstState = known.Count;
            known.Add(group.Key.Mark);
        }

        return [.. marks.Select(known => known.ToArray())];
    }

    private readonly record struct Place(Node[] Tree, int Index, string Note, bool InTreebank)
    {
        public ref Node Node => ref Tree[Index];
    }
}
