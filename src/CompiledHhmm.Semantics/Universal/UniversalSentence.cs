using System.Globalization;
using CompiledHhmm.Semantics.Universal.Phrases;

namespace CompiledHhmm.Semantics.Universal;

/// <summary>An English sentence in Universal Dependencies, converted from its phrase-structure tree. It is immutable.</summary>
public sealed class UniversalSentence
{
    private UniversalWord[][]? dependents;
    private Dictionary<Tree, UniversalWord>? heads;

    private UniversalSentence(Tree tree)
    {
        Tree = tree;
        Words = Array.AsReadOnly(Array.ConvertAll(Converter.Convert(tree), word => new UniversalWord(this, word)));
    }

    /// <summary>The tree that it was converted from.</summary>
    public Tree Tree { get; }

    /// <summary>The words from left to right: one for each leaf, except a treebank's traces.</summary>
    public IReadOnlyList<UniversalWord> Words { get; }

    /// <summary>The word that depends on no other, or <see langword="null"/> if there are no words.</summary>
    public UniversalWord? Root => Words.FirstOrDefault(word => word.Head is null);

    /// <summary>The noun phrases without what follows their nouns, from left to right. No two overlap.</summary>
    public IEnumerable<NounChunk> NounChunks => NounChunk.AllOf(this);

    /// <summary>Who did what: each main verb with its subject and object, once for each of their conjuncts.</summary>
    public IEnumerable<Triple> Triples => Words.SelectMany(word => TripleFinder.Of(this, word));

    /// <summary>Converts a tree.</summary>
    /// <param name="tree">
    /// An English tree with Penn Treebank labels, or one of its phrases. A word with any other tag becomes <c>X</c>.
    /// </param>
    public static UniversalSentence Of(Tree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return new UniversalSentence(tree);
    }

    /// <summary>
    /// The content word that heads a phrase: <c>town</c> for <c>in town</c>, where <see cref="Tree.HeadWord"/> gives <c>in</c>.
    /// </summary>
    /// <param name="node">A phrase or leaf of <see cref="Tree"/>.</param>
    /// <exception cref="ArgumentException">The node covers no word of this sentence.</exception>
    public UniversalWord HeadOf(Tree node) => (heads ??= FindHeads()).GetValueOrDefault(node)
        ?? throw new ArgumentException("The node covers no word of this sentence.", nameof(node));

    /// <summary>The sentence in CoNLL-U, with the blank line that ends it. It is empty if there are no words.</summary>
    /// <param name="id">Its <c>sent_id</c>, which must differ from those of the other sentences in a file.</param>
    public string ToConllu(long id = 1) => UniversalConllu.Write(this, id.ToString(CultureInfo.InvariantCulture));

    internal IReadOnlyList<UniversalWord> DependentsOf(UniversalWord head)
    {
        if (dependents is null)
        {
            var byHead = Words.ToLookup(word => word.Head);
            dependents = [.. Words.Select(word => byHead[word].ToArray())];
        }

        return dependents[head.Index];
    }

    /// <summary>A phrase's head is the first of its children's heads that depends on no word within it.</summary>
    private Dictionary<Tree, UniversalWord> FindHeads()
    {
        var found = Words.ToDictionary(word => word.Leaf);
        int seen = 0;
        Tree.Fold<int>((node, sizes) =>
        {
            if (Converter.IsWord(node))
            {
                seen++;
                return 1;
            }

            int size = sizes.Sum();
            if (size > 0)
            {
                found[node] = node.Children.Select(found.GetValueOrDefault).OfType<UniversalWord>()
                    .MinBy(word => (word.Relation == "punct", word.Head?.Index >= seen - size && word.Head.Index < seen))!;
            }

            return size;
        });
        return found;
    }
}
