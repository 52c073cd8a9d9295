using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Estimation;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Training.SelfTraining;

/// <summary>
/// Improves a model with raw text. The model labels the text, each of its grammars goes on learning from the treebank and
/// a part of those trees of its own (Huang, Harper and Petrov 2010), and a guide learns from all of them.
/// </summary>
internal sealed class SelfTrainer(
    SelfTrainingSettings settings, int seed, ParallelOptions parallel, Action<TrainingProgress> report)
{
    private const int Iterations = 6, MostVectors = 48_000;

    /// <summary>The model-labelled trees that one grammar sees, and those that help to choose the states of a new one.</summary>
    private const double GrammarShare = 0.5, SplittingShare = 0.2;

    /// <summary>
    /// Of the model-labelled English trees, one in so many is also seen as a command, or without its apostrophes.
    /// </summary>
    private const int ImperativeInterval = 4, ApostropheInterval = 12;

    /// <summary>The root mean square of a pretrained vector, a little above that of the embeddings that it is added to.</summary>
    private const float VectorSize = 0.4f;

    public string? CheckpointFolder { get; init; }

    /// <param name="teach">Makes the teacher. It is called once the files are known to be sound, since it may take long.</param>
    /// <param name="treebank">The trees that people made.</param>
    public Model Train(Func<Model> teach, IReadOnlyList<Tree> treebank)
    {
        if (settings.Vectors is { } file)
            WordVectors.Read(file, _ => false, MostVectors, parallel.CancellationToken);
        string[][] sentences =
            RawText.Sample(settings.RawText, settings.RawWords, settings.IsTokenized, seed, parallel.CancellationToken);
        var teacher = WithSpans(teach(), treebank);
        var corpus = Corpus(treebank, Label(teacher, sentences));
        return Grammars(teacher, corpus) with
        {
            Card = Card(teacher.Card, corpus),
            Guide = settings.Guide is { } guide ? Guide(corpus, guide) : null,
        };
    }

    /// <summary>
    /// The span model learns from the treebank and the vectors alone, so that it does not copy the grammars' errors.
    /// </summary>
    private Model WithSpans(Model model, IEnumerable<Tree> treebank)
    {
        if (settings.Spans is not { } spans)
            return model;
        var corpus =
            new TrainingCorpus(settings.IsEnglish ? treebank.Select(EnglishTrees.CorrectTags).SelectMany(Vary) : treebank);
        return model with
        {
            Spans = Network(new SpanCorpus(corpus, forGuide: false, Vectors(corpus)), spans),
            Card = model.Card with { Presets = DefaultPresets.For(model.Grammars.Count, spans: true) },
            Guide = null,
        };
    }

    private IEnumerable<Tree> Label(Model teacher, string[][] sentences)
    {
        if (sentences is [])
            return [];
        string identity = ModelText.Checksum([ModelWriter.Write(teacher)]);
        return new Labeller(GrammarLoader.Load(new ParserPlan(teacher)), identity, CheckpointFolder)
            .Label(sentences, parallel, done => report(new("raw text", done)));
    }

    private TrainingCorpus Corpus(IEnumerable<Tree> treebank, IEnumerable<Tree> labelled) => settings.IsEnglish
        ? new(
            treebank.Select(EnglishTrees.CorrectTags),
            labelled.Where(EnglishTrees.IsWellFormed).Select(EnglishTrees.CorrectTags).SelectMany(VaryMore),
            marksAgreement: true)
        : new(treebank, labelled);

    private Model Grammars(Model teacher, TrainingCorpus corpus)
    {
        var import = new GrammarImport(teacher, corpus);
        var grammars = teacher.Grammars.Select((grammar, index) =>
        {
            // The first grammar is the language model, so it reads all the text, and it alone needs agreement.
            string stage = $"self-training grammar {index + 1} of {teacher.Grammars.Count}";
            var em = new SplitMerge(corpus, TreeSample.Of(corpus, index == 0 ? 1 : GrammarShare, seed + index), parallel);
            var counts = index == 0 && settings.IsEnglish ? WithAgreement(corpus) : em.Expect(import.Weights(grammar));
            double done = 0;
            return GrammarExport.From(em.Iterate(counts, Iterations, () => report(new(stage, ++done / Iterations))));
        });
        var model = new Model(teacher.Card, corpus.Categories, corpus.Rules, corpus.Vocabulary.Lexicon, [.. grammars]);
        return model with { Spans = teacher.Spans };
    }

    private Dictionary<string, float[]>? Vectors(TrainingCorpus corpus)
    {
        if (settings.Vectors is not { } file || (settings.Guide ?? settings.Spans) is not { } network)
            return null;
        HashSet<string> forms = [.. corpus.Vocabulary.Lexicon.Forms];
        return WordVectors.Reduce(
            WordVectors.Read(file, forms.Contains, MostVectors, parallel.CancellationToken), network.Embedding, VectorSize);
    }

    private GuideModel Guide(TrainingCorpus corpus, SpanSettings guide)
    {
        var examples = new SpanCorpus(corpus, forGuide: true, Vectors(corpus));
        return new GuideModel(Network(examples, guide), examples.Outputs.Forks, examples.Outputs.Joins, examples.Outputs.Awaited);
    }

    private SpanModel Network(SpanCorpus examples, SpanSettings network) =>
        new SpanTrainer(examples, network, seed) { CheckpointFolder = CheckpointFolder }.Train(parallel, report);

    private ModelCard Card(ModelCard card, TrainingCorpus corpus)
    {
        string files = string.Join(", ", settings.RawText.Select(Path.GetFileName));
        string labelled =
            files is "" ? "" : $", and {corpus.Trees.Count - corpus.TreebankCount} model-labelled trees from {files}";
        return card with { Data = $"({corpus.TreebankCount} trees){labelled}", Settings = $"{card.Settings}, {settings}" };
    }

    private static IEnumerable<Tree> Vary(Tree tree, int index) =>
    [
        index % ApostropheInterval == 1 ? EnglishTrees.WithoutApostrophes(tree) : tree,
        .. index % ImperativeInterval == 0 && EnglishTrees.Imperative(tree) is { } command ? [command] : (Tree[])[],
    ];

    /// <summary>Model-labelled trees are plentiful, so they can also lend their clauses to telegraphic text.</summary>
    private static IEnumerable<Tree> VaryMore(Tree tree, int index) => Vary(tree, index).Concat(new[]
    {
        index % 2 == 0 ? EnglishTrees.Headline(tree) : null,
        index % ImperativeInterval == 1 && EnglishTrees.Imperative(tree) is { } command
            ? EnglishTrees.WithoutArticles(command)
            : null,
    }.OfType<Tree>());

    private Tally WithAgreement(TrainingCorpus corpus) =>
        new SplitMerge(corpus, TreeSample.Of(corpus, SplittingShare, seed), parallel).Refine(
            new(Index: 0, settings.Cycles, seed, IsMarked: true),
            CheckpointFolder is null ? null : new Checkpoints(CheckpointFolder, corpus, seed, "agreement"),
            done => report(new("agreement", done)));
}
