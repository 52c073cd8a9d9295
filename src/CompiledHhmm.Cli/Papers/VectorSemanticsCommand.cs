using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Papers.Accuracy;
using CompiledHhmm.Papers.VectorSemantics;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Papers;

/// <summary><c>hhmm papers vector-semantics</c>: a treebank in; scores and clusters, or the vectors of phrases, out.</summary>
internal sealed class VectorSemanticsCommand : Command
{
    private const int WordsShown = 10, UsualClusters = 10;

    private readonly TreebankArgument treebank = new();
    private readonly TextOptions input = new(offersLines: true);
    private readonly RangedOption clusters = new("--clusters", 1, Concepts.MostClusters,
        $"The clusters to learn. The default is {UsualClusters}, and for scores the paper's 5, 10 and 15.");
    private readonly RangedOption headwords = new("--headwords", 1, 100_000, "How many of the commonest words to cluster.", 1000);
    private readonly RangedOption iterations = new("--iterations", 1, 1000, "Iterations of EM.", 10);
    private readonly RangedOption seed = new("--seed", 0, int.MaxValue, "The seed of EM's random start.", 1);
    private readonly RangedOption longest = new("--longest", 1, VectorChart.MostWords, "The most words in a test sentence.", 40);
    private readonly RangedOption every = new("--every", 1, 1000, "Parse every Nth test sentence.", 1);
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Threads for the test sentences. The default is one for each core.");

    private readonly Option<string> tag = new("--tag")
    {
        HelpName = "TAG",
        Description = "List each cluster's words of this part of speech, in place of the scores. The paper lists VBD.",
    };

    private readonly Terminal terminal;

    public VectorSemanticsCommand(Terminal terminal)
        : base("vector-semantics", "Learn clusters of head words, and score them against one cluster (Wu and Schuler 2011). "
            + "Given --text or files (- for standard input), write the vector of each phrase instead.")
    {
        this.terminal = terminal;
        treebank.AddTo(this);
        input.AddTo(this);
        foreach (var option in (Option[])[clusters, headwords, iterations, seed, longest, every, tag, threads])
            Add(option);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var corpus = treebank.Read(call, terminal);
        var grammar = Grammar(call, corpus);
        string? label = call.GetValue(tag);
        if (label is not null && !grammar.Lexicon.Headwords.Any(word => grammar.Categories[word.Tag].Label == label))
            throw new InputException(treebank.Folder(call), 0, $"no training word has the tag '{DisplayText.Printable(label)}'");

        int? count = call.GetValue(clusters);
        bool hasText = OwnSentences.AreGiven(call);
        if (label is null && !hasText)
        {
            int[] sizes = count is { } given ? [1, given] : [.. ClusterScore.Reported.Select(result => result.Clusters)];
            WriteScores(call, corpus, sizes.Distinct().Select(Train));
            return;
        }

        var model = Train(count ?? UsualClusters);
        if (label is not null)
            WriteClusters(model, label);
        if (hasText)
            WriteVectors(model, input.Sentences(call, terminal));

        ClusterModel Train(int size) => new ClusterTrainer(grammar, size)
            .Iterations(call.GetValue(seed)!.Value, terminal.Cancellation)
            .ElementAt(size == 1 ? 0 : call.GetValue(iterations)!.Value - 1);
    }

    private HeadedGrammar Grammar(ParseResult call, PaperCorpus corpus)
    {
        try
        {
            var grammar = new HeadedGrammar(corpus.Training, call.GetValue(headwords)!.Value);
            if (grammar.LeftOut > 0)
                terminal.Warn($"left out {Wording.Count(grammar.LeftOut, "training tree")} that binarising makes too deep");
            return grammar;
        }
        catch (ModelException fault)
        {
            throw new InputException(treebank.Folder(call), 0, fault.Message);
        }
    }

    private void WriteScores(ParseResult call, PaperCorpus corpus, IEnumerable<ClusterModel> models)
    {
        var test = new TestSet([23], call.GetValue(longest));
        var gold = corpus.Gold(test, call.GetValue(every)!.Value);
        if (gold is [])
            throw new InputException(treebank.Folder(call), 0, "--longest and --every leave no test sentence");

        terminal.Out.WriteLine("clusters     F1  paper  perplexity  paper  sentences  failed  test set");
        foreach (var model in models)
        {
            terminal.Out.Flush();
            var (brackets, perplexity) = ClusterScore.Of(model, gold, terminal.Parallel(call.GetValue(threads)));
            var paper = ClusterScore.Reported.FirstOrDefault(result => result.Clusters == model.Clusters);
            terminal.Out.WriteLine(
                $"{model.Clusters,8}{brackets.F1,7:F2}{(object?)paper.F1 ?? "-",7:F2}"
                + $"{(double.IsNaN(perplexity) ? "-" : (object)perplexity),12:F1}{(object?)paper.Perplexity ?? "-",7:F1}"
                + $"{gold.Length,11}{brackets.Failed,8}  {corpus.Describe(test)}");
        }
    }

    private void WriteClusters(ClusterModel model, string label)
    {
        terminal.Out.WriteLine("cluster  share  words");
        for (int cluster = 0; cluster < model.Clusters; cluster++)
        {
            var (share, words) = model.WordsOf(label, cluster);
            var shown = words.Take(WordsShown).Select(word => $"{word.Form ?? "<unk>"} {word.Probability:F3}");
            terminal.Out.WriteLine($"{cluster + 1,7}{share,7:F3}  {DisplayText.Printable(string.Join("  ", shown))}");
        }
    }

    private void WriteVectors(ClusterModel model, IEnumerable<InputSentence> sentences)
    {
        var all = Enumerable.Range(0, model.Clusters);
        terminal.Out.WriteLine($"sentence\tlabel\t{string.Join('\t', all.Select(cluster => $"c{cluster + 1}"))}\tphrase");
        foreach (var (index, (tokens, source, number)) in sentences.Index().Where(each => each.Item.Tokens.Length > 0))
        {
            if (tokens.Length > VectorChart.MostWords)
                throw new InputException(source, 0, $"sentence {number} has more than {VectorChart.MostWords} words");
            var parse = VectorParse.Of(model, tokens, terminal.Cancellation);
            if (parse is null)
                terminal.Warn($"{source}: sentence {number} has no parse, and so no vectors");
            foreach (var (label, start, end, vector) in parse?.Phrases ?? [])
            {
                string phrase = string.Join(' ', tokens[start..end]);
                string[] cells = [$"{index + 1}", label, .. all.Select(cluster => $"{vector[cluster]:F3}"), phrase];
                terminal.Out.WriteLine(string.Join('\t', cells.Select(DisplayText.Printable)));
            }

            terminal.EndResult(source);
        }
    }
}
