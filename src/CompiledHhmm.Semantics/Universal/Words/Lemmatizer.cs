using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>Finds a word's base form from its tag: by a list if it is irregular, or else by taking off its ending.</summary>
internal static class Lemmatizer
{
    public static string Lemma(string word, string pennTag)
    {
        string form = Normalise(word);
        return Lemma(word, form, Lexicon.Find(form), Labels.Of(pennTag));
    }

    public static string Normalise(string word) => word.ToLowerInvariant().Replace('’', '\'');

    public static string Lemma(string word, string form, Lexicon.Entry entry, Label tag) => tag switch
    {
        OpenQuote or CloseQuote => form is "'" or "`" or "‘" ? "'" : "\"",
        NNP or ADD or SYM or LS or Currency or Unknown or (>= Comma and <= NFP) => word,
        NNPS => Capitalise(Singular(form, entry), word),
        NN => word.Length > 1 && char.IsUpper(word[1]) && !entry.Is(WordClasses.Noun) ? word : form,
        NNS => Singular(form, entry),
        >= MD and <= VBG => Auxiliary(form, tag) ?? Infinitive(form, entry, tag),
        JJ => entry.Is(WordClasses.ProperAdjective) ? char.ToUpperInvariant(form[0]) + form[1..] : form,
        JJR or JJS or RBR or RBS => Positive(form, entry, tag),
        CD => form.Replace(",", "", StringComparison.Ordinal) is [_, ..] digits ? digits : form,
        POS => "'s",
        _ => FunctionWord(form, tag),
    };

    private static string FunctionWord(string form, Label tag) => (form, tag) switch
    {
        ("i" or "me", PRP) => "I",
        ("us" or "'s", PRP) => "we",
        ("him", _) => "he",
        ("her", PRP) => "she",
        ("them" or "'em", _) => "they",
        ("u" or "ya", PRP) => "you",
        ("mine", PRP) => "my",
        ("yours" or "hers" or "ours" or "theirs", _) => form[..^1],
        ("an", DT) => "a",
        ("these", _) => "this",
        ("those", _) => "that",
        ("n't" or "nt", _) => "not",
        ("na" or "ta", TO) => "to",
        _ => form,
    };

    private static string? Auxiliary(string form, Label tag) => form switch
    {
        "am" or "is" or "are" or "was" or "were" or "been" or "being" or "'m" or "'s" or "'re" => "be",
        "m" or "s" or "r" or "re" or "ai" => "be",
        "has" or "had" or "'ve" or "ve" => "have",
        "does" => "do",
        "'d" or "d" => tag == MD ? "would" : "have",
        "'ll" or "ll" or "wo" => "will",
        "ca" => "can",
        "sha" => "shall",
        "gon" => "go",
        "wan" => "want",
        _ => tag == MD ? form : null,
    };

    private static string Infinitive(string form, Lexicon.Entry entry, Label tag) => form switch
    {
        _ when tag is VB or VBP && entry.Is(WordClasses.Verb) => form,
        _ when entry.Is(WordClasses.IrregularVerb) => entry.Base!,
        [_, _, .., 'i', 'n', 'g'] => Stem(form[..^3], WordClasses.Verb),
        [_, _, .., 'e', 'd'] when !(form[^3] == 'e' && entry.Is(WordClasses.Verb)) => Stem(form[..^2], WordClasses.Verb),
        [_, _, .., 's'] when tag == VBZ => WithoutS(form, WordClasses.Verb),
        _ => form,
    };

    private static string Positive(string form, Lexicon.Entry entry, Label tag) => form switch
    {
        "better" or "best" => tag.IsAdverb() ? "well" : "good",
        "further" or "farther" or "furthest" or "farthest" => "far",
        _ when entry.Is(WordClasses.IrregularAdjective) => entry.Base!,
        [_, _, _, .., 'e', 'r'] => Stem(form[..^2], WordClasses.Adjective),
        [_, _, _, .., 'e', 's', 't'] => Stem(form[..^3], WordClasses.Adjective),
        _ => form,
    };

    private static string Singular(string form, Lexicon.Entry entry) => form switch
    {
        "data" or "media" or "series" or "species" or "news" or "clothes" or "thanks" or "regards" or "troops" or "goods"
            or "pants" or "jeans" or "trousers" or "scissors" or "surroundings" or "belongings" or "earnings"
            or "premises" => form,
        [>= '0' and <= '9', ..] => form,
        _ when entry.Is(WordClasses.IrregularNoun) => entry.Base!,
        [.., 'm', 'e', 'n'] => form[..^2] + "an",
        [.., 'i', 'c', 's'] when entry.Is(WordClasses.Noun) => form,
        [_, .., '\'', 's'] => form[..^2],
        [_, .., not 's', 's'] => WithoutS(form, WordClasses.Noun | WordClasses.Singular),
        _ => form,
    };

    private static string WithoutS(string form, WordClasses classes) => form[..^1] switch
    {
        var stem when stem[^1] != 'e' || Lexicon.Find(stem).Is(classes) => stem,
        [_, _, .., 'i', 'e'] => form[..^3] + "y",
        [.., 's' or 'x' or 'z' or 'o', 'e'] or [.., 'c' or 's', 'h', 'e'] => form[..^2],
        var stem => stem,
    };

    /// <summary>Undoes what an ending with a vowel does to a stem: <c>hop(e)</c>, <c>hop(p)</c>, <c>tr(y)</c>.</summary>
    private static string Stem(string stem, WordClasses classes) => stem switch
    {
        _ when stem + "e" is var longer && Lexicon.Find(longer).Is(classes) => longer,
        _ when Lexicon.Find(stem).Is(classes) => stem,
        [.., 'i'] => stem[..^1] + "y",
        [.., var before, var last and not ('l' or 's' or 'f' or 'z')] when before == last => stem[..^1],
        [.., 'c' or 'u' or 'v'] or [.., 'i', 'z' or 's'] or [.., 'b' or 'g', 'l'] => stem + "e",
        [.., not ('e' or 'o'), 'a', 't'] => stem + "e",
        _ => stem,
    };

    /// <summary>A lemma with the capitals of its word, as far as the two agree.</summary>
    private static string Capitalise(string lemma, string word) =>
        word.StartsWith(lemma, StringComparison.OrdinalIgnoreCase) ? word[..lemma.Length] : word[0] + lemma[1..];
}
