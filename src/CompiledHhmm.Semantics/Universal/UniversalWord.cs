using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Universal;

/// <summary>A word with its lemma, tag, features and basic dependency, as in Universal Dependencies 2.</summary>
public sealed class UniversalWord
{
    private static readonly string[] RelationNames = Array.ConvertAll(Enum.GetNames<Relation>(), name =>
        string.Concat(name.Select((letter, i) => i > 0 && char.IsUpper(letter) ? $":{letter}" : $"{letter}")).ToLowerInvariant());

    private readonly UniversalSentence sentence;

    internal UniversalWord(UniversalSentence sentence, Word word) => (this.sentence, Word) = (sentence, word);

    /// <summary>Its place among the sentence's words, from 0.</summary>
    public int Index => Word.Index;

    /// <summary>Its leaf in the tree, whose label is its Penn Treebank tag.</summary>
    public Tree Leaf => Word.Leaf;

    /// <summary>Its spelling and its place in the source.</summary>
    public Token Token => Word.Leaf.Token!.Value;

    /// <summary>The word as it was written.</summary>
    public string Text => Word.Text;

    /// <summary>The base form, such as <c>mouse</c> for <c>Mice</c>. A name keeps its capitals.</summary>
    public string Lemma => Word.Lemma;

    /// <summary>The universal part of speech, such as <c>NOUN</c>.</summary>
    public string Tag => UniversalTags.Of(Word);

    /// <summary>The features, such as <c>Definite=Def|PronType=Art</c>. It is empty if there are none.</summary>
    public string Features => UniversalFeatures.Of(Word);

    /// <summary>The word that it depends on, or <see langword="null"/> for the root.</summary>
    public UniversalWord? Head => Word.Head is { } head ? sentence.Words[head.Index] : null;

    /// <summary>Its relation to its head, with any subtype, such as <c>obj</c>, <c>nsubj:pass</c> or <c>root</c>.</summary>
    public string Relation => RelationNames[(int)Word.Relation];

    /// <summary>The words that depend on it, from left to right.</summary>
    public IReadOnlyList<UniversalWord> Dependents => sentence.DependentsOf(this);

    internal Word Word { get; }

    /// <summary>The value of one feature, or <see langword="null"/> if the word lacks it.</summary>
    /// <param name="name">The feature, such as <c>Number</c>.</param>
    public string? Feature(string name) =>
        Array.Find(Features.Split('|'), pair => pair.StartsWith(name + "=", StringComparison.Ordinal))?[(name.Length + 1)..];

    /// <summary>The word as it was written.</summary>
    public override string ToString() => Text;
}
