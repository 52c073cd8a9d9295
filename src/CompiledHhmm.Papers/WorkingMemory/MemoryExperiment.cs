using CompiledHhmm.Grammars.Loading;

namespace CompiledHhmm.Papers.WorkingMemory;

/// <summary>The outcomes of a sentence's trials.</summary>
/// <param name="Correct">The trials that end with T as the nearest category to the awaited one.</param>
/// <param name="Lost">The trials that end with no category at all, because the vectors vanished or overflowed.</param>
internal readonly record struct Completions(int Correct, int Lost);

/// <summary>The experiment of Schuler (2014, section 5). Each trial reads a sentence with new random vectors.</summary>
internal sealed class MemoryExperiment(NormalGrammar grammar, MemorySettings settings, CancellationToken cancellation = default)
{
    /// <summary>Each word adds terms to the memories, so time is quadratic.</summary>
    public const int MostWords = 100;

    public const int PaperTrials = 500;

    private const string GrammarName = "if-then.pcfg";

    /// <summary>The centre-embedded and the right-branching sentence, with the correct trials of table 1.</summary>
    public static IReadOnlyList<(string Sentence, int Correct)> PaperResults { get; } =
    [
        ("if either kim stays or kim leaves then pat leaves", 231),
        ("if kim stays then if kim leaves then pat leaves", 297),
    ];

    public static NormalGrammar PaperGrammar()
    {
        var assembly = typeof(MemoryExperiment).Assembly;
        var (plan, _) = GrammarFile.Read(GrammarName, name => new StreamReader(assembly.GetManifestResourceStream(name)!), null);
        return new NormalGrammar(plan!.Model, GrammarName);
    }

    /// <param name="words">Words of the grammar.</param>
    /// <param name="scrambles">Whether each trial reads them in a random order, as a control.</param>
    public Completions Run(string[] words, bool scrambles = false)
    {
        var random = new Random(settings.Seed);
        int correct = 0, lost = 0;
        for (int trial = 0; trial < settings.Trials; trial++)
        {
            string[] order = [.. words];
            if (scrambles)
                random.Shuffle(order);
            var parser = new VectorParser(new(grammar, settings.Descendants, Sample), Sample, settings.UsesNewToken);
            foreach (string word in order)
            {
                cancellation.ThrowIfCancellationRequested();
                parser.Read(word);
            }

            double[] cosines = parser.Awaited;
            if (!cosines.All(double.IsFinite) || cosines.Max() == 0)
                lost++;
            else if (cosines[grammar.Top] == cosines.Max())
                correct++;
        }

        return new Completions(correct, lost);

        double[] Sample() => Activations.Sample(random, settings.Dimensions, settings.Active);
    }
}
