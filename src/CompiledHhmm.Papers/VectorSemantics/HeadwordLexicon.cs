using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Words;

namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>One of the commonest words under a tag. Without a form, it is all the tag's other words, the paper's unk.</summary>
internal readonly record struct Headword(int Tag, string? Form);

/// <summary>A tag's emission of a word.</summary>
/// <param name="Headword">The index of the headword that the word counts as.</param>
/// <param name="OfHeadword"><c>P(form | tag, headword)</c></param>
/// <param name="OfCasing"><c>P(casing | tag)</c></param>
internal readonly record struct Emission(int Headword, float OfHeadword, float OfCasing);

/// <summary>The words and unknown-word classes of any trained model, grouped into the headwords that clusters emit.</summary>
internal sealed class HeadwordLexicon
{
    private readonly Numbering<Headword> headwords = new();
    private readonly HashSet<string> commonest;
    private readonly Dictionary<string, (int Headword, float Count)[]> forms;
    private readonly int[][] casings;

    public HeadwordLexicon(TrainingCorpus corpus, int size)
    {
        var words = corpus.Trees.Zip(corpus.Notes).SelectMany(tree => tree.First.Zip(tree.Second))
            .Where(each => each.First.Rule == Node.None);
        var ranked = words.CountBy(word => word.Second).OrderByDescending(form => form.Value);
        commonest = [.. ranked.Take(size).Select(form => form.Key)];
        casings = [.. corpus.Categories.Select(_ => new int[Casings.Count])];
        foreach (var (node, _) in words)
            casings[node.Category][(int)node.Casing]++;

        var lexicon = corpus.Vocabulary.Lexicon;
        forms = lexicon.Forms.Zip(lexicon.Entries).ToDictionary(form => form.First, form =>
            Array.ConvertAll(form.Second, entry => (IndexOf(lexicon.ProfileTags[entry.Profile], form.First), entry.Weight)));
        Counts = new float[Headwords.Count];
        foreach (var (headword, count) in forms.Values.SelectMany(entries => entries))
            Counts[headword] += count;
    }

    public IReadOnlyList<Headword> Headwords => headwords.Items;

    /// <summary>The smoothed count of each headword.</summary>
    public float[] Counts { get; }

    public int IndexOf(int tag, string form) => headwords.Add(new Headword(tag, commonest.Contains(form) ? form : null));

    public IEnumerable<Emission> Emissions(string word)
    {
        var (form, casing) = WordForm.Of(word);
        var classes = Enumerable.Range(0, WordClass.LongestEnding + 1).Reverse().Select(ending => WordClass.Name(form, ending));
        string listed = classes.Prepend(WordForm.Substitute(form) ?? form).Prepend(form).First(forms.ContainsKey);
        return from entry in forms[listed]
               let seen = casings[Headwords[entry.Headword].Tag]
               select new Emission(
                   entry.Headword, entry.Count / Counts[entry.Headword], (seen[(int)casing] + 1f) / (seen.Sum() + seen.Length));
    }
}
