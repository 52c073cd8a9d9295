using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Words;

namespace CompiledHhmm.Training.Corpus;

/// <summary>
/// Gives a lexicon the words of another, whose tags may be of a different kind. A new word takes its probability from the
/// class that stood for it, <c>P(word | tag) = P(class | tag) P(word | class, tag)</c>, so no grammar has to change.
/// </summary>
internal sealed class BorrowedWords
{
    /// <summary>The share of a class that goes to borrowed words. The rest stays for words that neither lexicon has.</summary>
    private const double BorrowedShare = 0.5;

    private const double LeastTagShare = 0.005;

    /// <summary>A word with this share on one of the lender's tags shows which of our tags go with that one.</summary>
    private const double Unambiguous = 0.9;

    private readonly Lexicon own, lender;
    private readonly Dictionary<string, int> forms;

    /// <summary>For each of our tags, <c>P(lender's tag | tag)</c>.</summary>
    private readonly double[][] correspondence;

    private BorrowedWords(Lexicon own, Lexicon lender)
    {
        (this.own, this.lender) = (own, lender);
        forms = own.Forms.Index().ToDictionary(form => form.Item, form => form.Index);
        correspondence = Correspondence();
    }

    public static Model Into(Model model, Model lender) => model with
    {
        Lexicon = new BorrowedWords(model.Lexicon, lender.Lexicon).Extend(),
        Card = model.Card with { Settings = $"{model.Card.Settings}, borrowed words" },
    };

    private IEnumerable<(string Form, LexicalEntry[] Entries)> LendersWords =>
        lender.Forms.Zip(lender.Entries).Where(word => !WordClass.IsClass(word.First) && word.Second is not []);

    private Lexicon Extend()
    {
        var (names, entries) = (own.Forms.ToList(), own.Entries.ToList());
        foreach (var members in LendersWords.Where(word => IsNew(word.Form)).GroupBy(word => ClassOf(word.Form)))
        {
            if (members.Key is not { } form)
                continue;
            var tags = own.Entries[form];
            double[][] counts = [.. members.Select(word => Counts(word.Entries, tags))];
            double[] totals = [.. tags.Select((_, tag) => counts.Sum(word => word[tag]))];
            entries[form] = [.. tags.Select((entry, tag) => totals[tag] > 0 ? Scaled(entry, 1 - BorrowedShare) : entry)];
            names.AddRange(members.Select(word => word.Form));
            entries.AddRange(counts.Select(word => (LexicalEntry[])
            [
                .. tags.Index().Where(tag => word[tag.Index] > 0)
                    .Select(tag => Scaled(tag.Item, BorrowedShare * word[tag.Index] / totals[tag.Index])),
            ]));
        }

        return own with { Forms = names, Entries = entries };

        static LexicalEntry Scaled(LexicalEntry entry, double share) => entry with { Weight = (float)(entry.Weight * share) };
    }

    private bool IsNew(string form) => !forms.ContainsKey(form) && !forms.ContainsKey(WordForm.Substitute(form) ?? form);

    private int? ClassOf(string word) =>
        Vocabulary.ClassesOf(word).LastOrDefault(forms.ContainsKey) is { } name ? forms[name] : null;

    /// <summary>For each tag of a class, the sum over a word's own tags of <c>count(word, t) P(tag | t, class)</c>.</summary>
    private double[] Counts(LexicalEntry[] word, LexicalEntry[] tags)
    {
        double[] counts = new double[tags.Length];
        foreach (var entry in word)
        {
            int theirs = lender.ProfileTags[entry.Profile];
            double[] joint = [.. tags.Select(tag => tag.Weight * correspondence[own.ProfileTags[tag.Profile]][theirs])];
            double total = joint.Sum();
            for (int tag = 0; tag < tags.Length; tag++)
                counts[tag] += entry.Weight * joint[tag] / total;
        }

        double least = Math.Min(LeastTagShare * counts.Sum(), counts.Max());
        return Array.ConvertAll(counts, count => count >= least ? count : 0);
    }

    /// <summary>Each shared word counts once, and one more word spread over all tags keeps every pair possible.</summary>
    private double[][] Correspondence()
    {
        int theirTags = lender.ProfileTags.Max() + 1;
        var prior = Enumerable.Repeat(1.0 / theirTags, theirTags);
        double[][] counts = [.. Enumerable.Range(0, own.ProfileTags.Max() + 1).Select(_ => prior.ToArray())];
        foreach (var (form, entries) in LendersWords.Where(word => forms.ContainsKey(word.Form)))
        {
            var usual = entries.MaxBy(entry => entry.Weight);
            if (usual.Weight < Unambiguous * entries.Sum(entry => entry.Weight))
                continue;
            var ours = own.Entries[forms[form]];
            double total = ours.Sum(entry => entry.Weight);
            foreach (var entry in ours)
                counts[own.ProfileTags[entry.Profile]][lender.ProfileTags[usual.Profile]] += entry.Weight / total;
        }

        return Array.ConvertAll(counts, Vocabulary.Normalise);
    }
}
