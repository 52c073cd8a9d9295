using CompiledHhmm.Semantics.Universal.Words;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>A word that an expression fixes.</summary>
/// <param name="Form">Its spelling in lower case.</param>
/// <param name="IsNoun">Whether it also stands for its plural.</param>
/// <param name="IsVerb">Whether it also stands for its other forms as a verb.</param>
internal readonly record struct Anchor(string Form, bool IsNoun = false, bool IsVerb = false)
{
    /// <summary>In a tree, it stands for any reflexive pronoun.</summary>
    public const string Reflexive = "oneself";

    /// <summary>The tokens of written words, without hyphens: text has both <c>high school</c> and <c>high-school</c>.</summary>
    public static string[] Split(string words)
    {
        string plain = Lemmatizer.Normalise(words).Replace('-', ' ').Replace('_', ' ');
        return plain.AsSpan().IndexOfAny("',") < 0
            ? plain.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            : Array.ConvertAll(Tokenizer.Tokenize(plain), token => token.Text);
    }

    /// <summary>The anchors that a word of a sentence might be, or hold. A verb's base form comes first.</summary>
    public static IEnumerable<string> FormsOf(Word word) =>
        word.Form.Split('-').Prepend(word.Tag.IsVerb() ? LemmaOf(word) : word.Form).Union([word.Form, LemmaOf(word)]);

    /// <summary>Whether the anchors begin with a dictionary's <c>one's</c>, which is a site for any possessor.</summary>
    public static bool IsPossessor(ReadOnlySpan<string> forms) => forms is ["one" or "someone" or "somebody", "'s", _, ..];

    public bool Matches(Word word) => word.Form == Form
        || (((IsVerb && word.Tag.IsVerb()) || (IsNoun && word.Tag.IsNoun())) && LemmaOf(word) == Form);

    public static string LemmaOf(Word word) => Lemmatizer.Normalise(word.Lemma);
}
