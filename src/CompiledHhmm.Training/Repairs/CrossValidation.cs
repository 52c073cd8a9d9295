using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Training.Repairs;

/// <summary>How one method did on one form of the text, in speech and in writing.</summary>
internal sealed record RepairResult(string Text, string Method, EditScore Speech, EditScore Writing);

/// <summary>Tests each fold with a grammar, counts and weights that were all trained on the other folds alone.</summary>
internal static class CrossValidation
{
    private static readonly (string Name, Func<AnnotatedSentence, AnnotatedSentence> Write)[] Texts =
        [("as written", sentence => sentence), ("as recognised", sentence => sentence.Recognised())];

    /// <exception cref="InputException">There is too little speech for so many folds.</exception>
    public static RepairResult[] Run(RepairJob job, int folds) =>
    [
        .. Enumerable.Range(0, folds).SelectMany(fold => Test(job, fold, folds))
            .GroupBy(result => (result.Text, result.Method))
            .Select(all => all.Aggregate((a, b) => a with { Speech = a.Speech + b.Speech, Writing = a.Writing + b.Writing })),
    ];

    private static RepairResult[] Test(RepairJob job, int fold, int folds)
    {
        var (test, training) = job.Corpus.Split(fold, folds);
        var trainer = new RepairTrainer(job with
        {
            Corpus = training,
            Report = progress => job.Report(progress with { Stage = $"fold {fold + 1} of {folds}, {progress.Stage}" }),
        });
        var parser = GrammarLoader.Load(new ParserPlan(trainer.Grammar()));
        (string Name, Func<HeardSentence, IEnumerable<Repair>> Find)[] methods =
        [
            ("repeated word", words => Baseline.Repetitions(words, longest: 1)),
            ("repeated phrase", words => Baseline.Repetitions(words, Repair.LongestReparandum)),
            ("without parser", Using(trainer.Finder(parser, parses: false))),
            ("whole model", Using(trainer.Finder(parser))),
        ];

        return [.. Texts.SelectMany(text => methods.Select(method => new RepairResult(
            text.Name, method.Name, Score(test.Speech, text.Write, method.Find), Score(test.Writing, text.Write, method.Find))))];

        Func<HeardSentence, IEnumerable<Repair>> Using(RepairFinder finder) =>
            words => finder.Find(words, job.Parallel.CancellationToken).Select(found => found.Repair);

        EditScore Score(
            Tree[] trees, Func<AnnotatedSentence, AnnotatedSentence> write, Func<HeardSentence, IEnumerable<Repair>> find)
        {
            var scores = new EditScore[trees.Length];
            Parallel.For(0, trees.Length, job.Parallel, at =>
                scores[at] = EditScore.Of(write(AnnotatedSentence.Of(trees[at])), find));
            return scores.Aggregate(default(EditScore), (sum, score) => sum + score);
        }
    }
}
