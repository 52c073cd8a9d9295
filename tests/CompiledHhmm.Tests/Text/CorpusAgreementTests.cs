using System.Text;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using Xunit.Abstractions;

namespace CompiledHhmm.Tests.Text;

public class CorpusAgreementTests(ITestOutputHelper output)
{
    [CorpusFact("masc/dev.gold")]
    public void Detokenised_MASC_is_split_as_its_annotators_split_it()
    {
        var gold = new Detokenizer();
        foreach (string tree in File.ReadLines(Corpora.PathOf("masc/dev.gold")))
            gold.Add(tree);
        var found = SentenceSplitter.Split(new StringReader(gold.Text)).ToList();

        // An end at a blank line is given away, so it is not counted.
        IEnumerable<long> Ends(List<Token[]> sentences) =>
            sentences.Select(sentence => sentence[^1].End).Where(end => gold.Text[(int)end] != '\n');

        AssertAgreement("tokens", 0.99, gold.Sentences.SelectMany(s => s), found.SelectMany(s => s));

        // Unlike the web treebank, MASC keeps a list with its lead, and a farewell with its name.
        AssertAgreement("sentence ends", 0.94, Ends(gold.Sentences), Ends(found));
    }

    [CorpusFact("stories/all_stories.tok")]
    public void The_raw_stories_are_split_as_in_their_treebank()
    {
        var gold = File.ReadLines(Corpora.PathOf("stories/parses.tokens")).Select(line => line.Split(' ')).ToList();
        var words = File.ReadLines(Corpora.PathOf("stories/all_stories.tok")).Skip(1).Select(row => row.Split('\t')[0]);
        var found = SentenceSplitter.Split(new StringReader(string.Join(' ', words)))
            .Select(sentence => sentence.Select(token => token.Text).ToArray());

        // That treebank rewrites quotes and keeps hyphens joined, so sentences are compared by their letters.
        static string Letters(string[] sentence) => string.Concat(string.Concat(sentence).Where(char.IsLetter));
        var foundSentences = found.Select(Letters).ToHashSet();
        int matched = gold.Count(sentence => foundSentences.Contains(Letters(sentence)));
        output.WriteLine($"sentences: {matched} of {gold.Count}");

        // Unlike MASC, it also makes two sentences of '"Why?" he asked', which accounts for nearly all the rest.
        Assert.InRange(matched, 0.9 * gold.Count, gold.Count);
    }

    [CorpusFact("ewt/en_ewt-ud-dev.conllu")]
    public void Web_text_is_split_as_in_its_treebank()
    {
        const string Label = "# text = ";
        var text = new StringBuilder();
        List<(long, long)> gold = [];
        foreach (string line in File.ReadLines(Corpora.PathOf("ewt/en_ewt-ud-dev.conllu")))
        {
            if (line.StartsWith("# new", StringComparison.Ordinal))
                text.Append("\n\n");
            else if (line.StartsWith(Label, StringComparison.Ordinal))
                gold.Add((text.Append(' ').Length, text.Append(line[Label.Length..]).Length));
        }

        AssertAgreement("sentences", 0.88, gold, SentenceSplitter.Split($"{text}").Select(s => (s[0].Start, s[^1].End)).ToList());
    }

    private void AssertAgreement<T>(string what, double least, IEnumerable<T> gold, IEnumerable<T> found)
    {
        double f1 = 2.0 * gold.Intersect(found).Count() / (gold.Count() + found.Count());
        output.WriteLine($"{what}: F1 {f1:P2} over {gold.Count()}");
        Assert.InRange(f1, least, 1);
    }
}
