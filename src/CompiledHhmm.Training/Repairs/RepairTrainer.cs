using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Repairs;

/// <summary>From a treebank with repairs to a repair model: a grammar of fluent speech, and then the weights for it.</summary>
internal sealed class RepairTrainer(RepairJob job)
{
    private const int Batch = 1000;

    /// <summary>Marks the evidence in a made false start, so that how common those are says nothing of real ones.</summary>
    private static readonly Feature Made = new(Features.Mix(Features.RowBits, Features.Hash("made")), 1);

    public Model Grammar()
    {
        var fluent = job.Corpus.Trees.Select(FluentTree.Of).OfType<Tree>();
        return new Trainer(job.Settings, job.Parallel, job.Report).Train(new TrainingCorpus(fluent), dev: []);
    }

    /// <param name="parser">The parser of <see cref="Grammar"/>.</param>
    /// <param name="parses">See <see cref="RepairFinder.Parses"/>.</param>
    public RepairFinder Finder(Parser parser, bool parses = true)
    {
        var weights = RepairWeights.Blank();
        foreach (var tree in job.Corpus.Trees)
            weights.Collocations.Add(AnnotatedSentence.Of(tree).Meant());

        var examples = Examples.Of(job.Corpus, new Random(job.Settings.Seed));
        var glances = Instances(Examples.ForFilter(examples), "filter", (_, words) => Glance(words, parser));
        weights = weights with { Filter = ScorerTrainer.Filter(glances, job.Settings.Seed, job.Parallel.CancellationToken) };

        var finder = new RepairFinder(parser, weights) { Parses = parses };
        var instances = Instances(examples, "repairs", (example, words) =>
        {
            var unseen = weights.Collocations.Without(example.Sentence.Meant());
            var (repairs, evidence, _) = finder.Shortlist(words, unseen, job.Parallel.CancellationToken);
            Feature[] origin = example.Origin == Origin.FalseStart ? [Made] : [];
            return new Shortlist(repairs, Array.ConvertAll(evidence, features => (Feature[])[.. features, .. origin]));
        });
        var reranker = ScorerTrainer.Reranker(instances, job.Settings.Seed, job.Parallel);
        return finder with { Weights = weights with { Reranker = reranker } };
    }

    private static Shortlist Glance(HeardSentence words, Parser parser)
    {
        var (evidence, features) = (new WordEvidence(words, parser), new Features());
        Repair[] repairs = [.. Repair.Possible(words)];
        return new Shortlist(repairs, Array.ConvertAll(repairs, repair => evidence.Glance(repair, features).All.ToArray()));
    }

    private TrainingInstance[] Instances(Example[] examples, string stage, Func<Example, HeardSentence, Shortlist> gather)
    {
        var instances = new TrainingInstance[examples.Length];
        for (int first = 0; first < examples.Length; first += Batch)
        {
            int end = Math.Min(first + Batch, examples.Length);
            Parallel.For(first, end, job.Parallel, index =>
            {
                var (example, words) = (examples[index], examples[index].Sentence.Hear());
                Repair[] truth = [.. example.Sentence.Repairs(words)];
                instances[index] = new TrainingInstance(words.Length, gather(example, words), truth, example.Weight);
            });
            job.Report(new(stage, (double)end / examples.Length));
        }

        return instances;
    }
}
