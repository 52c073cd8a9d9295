using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Language;

/// <summary>
/// Deals the parser's probability out over the events of an n-gram model: its words, and one unknown word.
/// A <i>cell</i> is what the parser tells apart: a form or an unknown-word class, in one casing. The words that fall into a cell
/// split it by their unigram probabilities, and what they leave goes to the unknown word. So nothing is lost or counted twice.
/// </summary>
internal sealed class SharedVocabulary
{
    /// <summary>A vocabulary in one case may still have a few words in another, such as <c>[NOISE]</c>.</summary>
    private const double Strays = 0.01;

    private readonly WordIndex lexicon;
    private readonly float[] shares;

    public SharedVocabulary(GrammarView grammar, NgramModel ngrams)
    {
        lexicon = grammar.Lexicon;
        var words = ngrams.Words.Select(word => (Number: word.Value, Word: lexicon.Find(word.Key))).ToArray();
        int small = words.Count(each => each.Word.Casing is Casing.Lower);
        int capital = words.Count(each => each.Word.Casing is Casing.Upper or Casing.LoneCapital);
        int cased = words.Count(each => each.Word.Casing is not Casing.None);
        IsCaseless = Math.Max(small, capital) >= (1 - Strays) * cased;

        // A class also holds words that neither model knows. They claim the class's part of the unknown word's unigram.
        var forms = Enumerable.Range(0, lexicon.Count);
        double scale = Unigram(NgramModel.Unknown) / Math.Max(forms.Sum(NewWords), 1);
        var claims = words.GroupBy(each => Cell(each.Word)).ToDictionary(
            cell => cell.Key, cell => scale * NewWords(cell.Key.Form) + cell.Sum(each => Unigram(each.Number)));

        shares = new float[ngrams.Size];
        foreach (var (number, word) in words)
            shares[number] = (float)(Unigram(number) / claims[Cell(word)]);
        Unknown = grammar.Group(forms.SelectMany(Casings).Select(word =>
            (word, claims.TryGetValue(Cell(word), out double claimed) ? scale * NewWords(word.Form) / claimed : 1)));

        double Unigram(int word) => Math.Max(ngrams.Probability(NgramTrie.Root, word, out _), Estimate.Least);
    }

    /// <summary>Whether the words are all in one case, as a recogniser's are. A cell is then a form in all its casings.</summary>
    public bool IsCaseless { get; }

    /// <summary>All that the words of the vocabulary leave.</summary>
    public WordGroup Unknown { get; }

    /// <summary>The part of its cell that a word of the vocabulary has.</summary>
    public double Share(int word) => shares[word];

    /// <summary>What the parser may read a word as. Together, these are its cell.</summary>
    public Word[] Readings(Word word) => IsCaseless && word.Form != Word.NoForm ? Casings(word.Form) : [word];

    private Word Cell(Word word) => IsCaseless ? word with { Casing = Casing.None } : word;

    private Word[] Casings(int form) =>
        Array.ConvertAll(WordClass.CasingsOf(lexicon.Spelling(form)).ToArray(), casing => new Word(form, casing));

    /// <summary>How often the parser expects a new word of this class, or 0 if the form is no class.</summary>
    private double NewWords(int form) => form != Word.NoForm && WordClass.IsClass(lexicon.Spelling(form))
        ? lexicon.Entries(new Word(form, Casing.None)).ToArray().Sum(entry => entry.Weight)
        : 0;
}
