using CompiledHhmm.Semantics.Universal.Words;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>One expression of a lexicon. Most of WordNet's never occur, so the tree of bare words waits until they do.</summary>
internal sealed class LexicalEntry
{
    private readonly Label label;
    private readonly ElementaryTree? written;
    private ElementaryTree? shaped;

    /// <summary>An entry of bare words, which are a phrase with the given label if that is known.</summary>
    public LexicalEntry(string lemma, string words, Label label) =>
        (Lemma, Forms, this.label) = (lemma, Anchor.Split(words), label);

    private LexicalEntry(TreeEntry entry)
    {
        (Lemma, Forms) = (entry.Name, [.. entry.Anchors.Select(Lemmatizer.Normalise)]);
        written = new(PennTree.Of(entry.Trees[0], entry.Line));
        if (written.Unlinked is { } word)
            throw entry.Line.Refuse($"the tree does not link {Excerpt.Quoted(word)} to its other words; check its labels");
    }

    public string Lemma { get; }

    /// <summary>Its anchors in lower case.</summary>
    public string[] Forms { get; }

    public static LexicalEntry Of(TreeEntry entry)
    {
        if (entry.Trees is not [var tree])
            throw entry.Line.Refuse("an expression is one tree; put each on a line of its own");
        if (tree.Label is "" && IsList(entry.Line.Text.Trim()))
            throw entry.Line.Refuse("this looks like a list; put each expression on a line of its own, or in brackets");
        var label = tree.Label is "" ? Label.Unknown : Labels.Of(PennTree.LabelOf(tree, entry.Line));
        var phrase = label.IsVerb() ? Label.VP : label.IsNoun() ? Label.NP : label;
        var made = tree.Children.All(child => child.Label is "")
            ? new LexicalEntry(entry.Name, string.Join(' ', entry.Anchors), phrase)
            : new LexicalEntry(entry);
        return made.Forms.Length > 1 ? made : throw entry.Line.Refuse("an expression needs at least two words");
    }

    /// <summary>Matches the entry with its first anchor at a word.</summary>
    public Match? MatchAt(Word first, DeepSyntax sentence)
    {
        if (written is not null)
            return written.MatchAt(first, sentence);
        if (label is not (Label.VP or Label.Unknown) || !first.Tag.IsVerb())
            return FixedPhrase.MatchAt(first, Forms, label);

        // Threads that race here build equal trees.
        shaped ??= new(PennTree.Of(VerbShape.Of(Forms), default));
        return FixedPhrase.MatchAt(first, Forms, Label.VP) ?? shaped.MatchAt(first, sentence)
            ?? (label == Label.Unknown ? FixedPhrase.MatchAt(first, Forms, label) : null);
    }

    private static bool IsList(string words) => words.AsSpan().IndexOfAny(",;|\t\"") >= 0;
}
