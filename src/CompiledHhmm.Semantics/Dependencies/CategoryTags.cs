using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>A word's lemma and universal tag. Its category gives the broad class, and its spelling the rest.</summary>
internal static class CategoryTags
{
    public static (string Lemma, string Tag) Of(string word, string category, bool isFirst)
    {
        string form = Lemmatizer.Normalise(word);
        var entry = Lexicon.Find(form);
        bool isName = word is [var initial, ..] && char.IsUpper(initial)
            && !(isFirst && (entry.Is(WordClasses.Noun) || Lexicon.Find(form.TrimEnd('s')).Is(WordClasses.Noun)));
        var (penn, tag) = (category, form) switch
        {
            _ when Labels.Of(category).IsPunctuation() => (Labels.Of(category), "PUNCT"),
            (['X', ..], _) or (['R', ..], "and" or "but" or "or") => (CC, "CCONJ"),
            (['I', ..], _) => (TO, "PART"),
            ("D-aN", _) => (POS, "PART"),
            (_, "not" or "n't") => (RB, "PART"),
            (['V' or 'B' or 'L' or 'G' or 'P', ..], _) => OfVerb(form, entry, category),
            (['C' or 'F' or 'Q', ..], _) => (IN, "SCONJ"),
            _ when !word.Any(char.IsLetterOrDigit) => (SYM, "SYM"),
            _ when char.IsDigit(word[0]) || IsNumber(form) => (CD, "NUM"),
            (['D', ..], "my" or "your" or "his" or "her" or "its" or "our" or "their" or "whose") => (PossessivePRP, "PRON"),
            (['D', ..], _) or (['N', ..], "all" or "some" or "any" or "both" or "each" or "another") => (DT, "DET"),
            ("N-rN" or "N-iN", _) => (WP, "PRON"),
            ("N", _) when IsPronoun(form) && word != "US" => (PRP, "PRON"),
            ("N-aD", _) when WordLists.IsIndefinitePronoun(form) => (NN, "PRON"),
            (['N', ..], _) when isName => (NNP, "PROPN"),
            (['N', ..], _) => (form is [.., not ('u' or 'i'), 's'] || entry.Is(WordClasses.IrregularNoun) ? NNS : NN, "NOUN"),
            ("R-aN-bV" or "A-aN-bV", _) when !entry.Is(WordClasses.Adjective) => (IN, "SCONJ"),
            ("A-aN-bN" or ['R', '-', 'a', _, '-', 'b', ..], _) or ("R-aN", "up" or "out" or "off") => (IN, "ADP"),
            (['S', ..], _) or (['R', ..], "please" or "yes" or "oh") => (UH, "INTJ"),
            (['A', ..], _) => (form is "better" or "best" || (IsGraded(form) && !entry.Is(WordClasses.Noun)) ? JJR : JJ, "ADJ"),
            _ => (RB, "ADV"),
        };
        return (Lemmatizer.Lemma(word, form, entry, penn), tag);
    }

    private static (Label, string) OfVerb(string form, Lexicon.Entry entry, string category)
    {
        var penn = category[0] switch
        {
            'B' => VB,
            'G' => VBG,
            'L' or 'P' => VBN,
            _ when form is "can" or "could" or "may" or "might" or "must" or "shall" or "should" or "will" or "would" => MD,
            _ when form is "ca" or "wo" or "'ll" || (form == "'d" && category.Contains("{B", StringComparison.Ordinal)) => MD,
            _ => form.EndsWith('s') ? VBZ : VBD,
        };
        bool isAuxiliary = penn == MD || Lemmatizer.Lemma(form, form, entry, penn) switch
        {
            "be" => true,
            "have" => category.Contains("{L", StringComparison.Ordinal),
            "do" => category.Contains("{B", StringComparison.Ordinal),
            _ => false,
        };
        return (penn, isAuxiliary ? "AUX" : "VERB");
    }

    private static bool IsGraded(string form) =>
        form is [.., 'e', 'r'] or [.., 'e', 's', 't'] && Lemmatizer.Lemma(form, "JJR") is var positive
        && Lexicon.Find(positive).Is(WordClasses.Adjective);

    private static bool IsPronoun(string form) => WordLists.IsIndefinitePronoun(form) || form is
        "i" or "me" or "mine" or "you" or "yours" or "he" or "him" or "his" or "she" or "her" or "hers" or "it" or "we" or "us"
        or "ours" or "they" or "them" or "theirs" or "this" or "that" or "these" or "those" or "there"
        or [_, .., 's', 'e', 'l', 'f'] or [_, .., 's', 'e', 'l', 'v', 'e', 's'];

    private static bool IsNumber(string form) => form is
        "one" or "two" or "three" or "four" or "five" or "six" or "seven" or "eight" or "nine" or "ten" or "eleven" or "twelve"
        or "thirteen" or "fourteen" or "fifteen" or "sixteen" or "seventeen" or "eighteen" or "nineteen" or "twenty" or "thirty"
        or "forty" or "fifty" or "sixty" or "seventy" or "eighty" or "ninety" or "hundred" or "thousand"
        or "million" or "billion";
}
