using System.Text;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Corpus;

/// <summary>
/// What a treebank says of a phrase beyond its category. A plain tree drops it, but it makes a good first split into
/// latent states. Function tags and traces help where a treebank has them.
/// </summary>
internal sealed class Hints
{
    private const string MovementTrace = "*T*-";

    private readonly Dictionary<Tree, Indices> indices = [];

    /// <summary>Its function tags, whether a child is silent, and what its children hint at.</summary>
    public string Of(Tree phrase) =>
        string.Join('-', phrase.Label.Split('-', '=').Skip(1).Where(tag => !tag.All(char.IsAsciiDigit)))
        + (phrase.Children.All(Binariser.HasWords) ? "" : "*")
        + Describe(HeadTag(phrase.Children), IndicesOf(phrase.Children));

    /// <summary>For each sibling with words, what it and those after it hint at. One pass from the right serves all.</summary>
    public string[] OfTails(IReadOnlyList<Tree> siblings)
    {
        var tails = new Stack<string>();
        Indices within = default;
        string? lastWord = null;
        string firstPhrase = "";
        foreach (var tree in siblings.Reverse())
        {
            within |= IndicesOf(tree);
            if (IsWord(tree))
                lastWord ??= tree.Label;
            else if (IsPhrase(tree))
                firstPhrase = HeadTag(tree.Children);
            if (Binariser.HasWords(tree))
                tails.Push(Describe(lastWord ?? firstPhrase, within));
        }

        return [.. tails];
    }

    /// <summary>The tag of the likely head, and a slash if the siblings hold a trace whose filler stands outside them.</summary>
    private static string Describe(string headTag, Indices within) =>
        $" {headTag}{((within.Traces & ~within.Antecedents) != 0 ? "/" : "")}";

    /// <summary>A guess that needs no rules for the language: the last word, or else the first phrase's head.</summary>
    private static string HeadTag(IEnumerable<Tree> siblings) =>
        siblings.LastOrDefault(IsWord)?.Label ?? (siblings.FirstOrDefault(IsPhrase) is { } first ? HeadTag(first.Children) : "");

    private static bool IsWord(Tree tree) =>
        tree.Token?.Text.EnumerateRunes().Any(Rune.IsLetterOrDigit) == true && Binariser.HasWords(tree);

    private static bool IsPhrase(Tree tree) => tree.Token is null && Binariser.HasWords(tree);

    private static ulong Bit(string text) =>
        int.TryParse(text.AsSpan(text.LastIndexOf('-') + 1), out int index) ? 1ul << index : 0;

    private Indices IndicesOf(IEnumerable<Tree> trees) => trees.Aggregate(default(Indices), (all, tree) => all | IndicesOf(tree));

    private Indices IndicesOf(Tree tree)
    {
        if (tree.Token is { Text: var word })
        {
            bool isTrace = tree.Label == PlainTree.EmptyElement && word.StartsWith(MovementTrace, StringComparison.Ordinal);
            return new Indices(Traces: isTrace ? Bit(word) : 0, Antecedents: 0);
        }

        if (!indices.TryGetValue(tree, out var found))
            indices[tree] = found = IndicesOf(tree.Children) | new Indices(Traces: 0, Antecedents: Bit(tree.Label));
        return found;
    }

    /// <summary>A bit for the index of each trace in a tree, and of each antecedent.</summary>
    private readonly record struct Indices(ulong Traces, ulong Antecedents)
    {
        public static Indices operator |(Indices left, Indices right) =>
            new(left.Traces | right.Traces, left.Antecedents | right.Antecedents);
    }
}
