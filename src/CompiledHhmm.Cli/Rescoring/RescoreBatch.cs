using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Language;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Speech.Lattices.Search;
using CompiledHhmm.Text;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Rescoring;

/// <summary>Decodes many utterances. A fault in one is reported, and the others go on.</summary>
internal sealed class RescoreBatch(LatticeRescorer rescorer, NgramModel? ngrams, int threads, Terminal terminal)
{
    private readonly HashSet<string> faults = [];

    public bool HasFaults => faults.Count > 0;

    /// <summary>Tuning meets each fault in every round, but it is told once.</summary>
    public void Report(InputException fault) => Tell(fault.Message, isFault: true);

    /// <summary>The same utterances. Posteriors keep too little of a recogniser's language model to improve on it.</summary>
    public IEnumerable<Utterance> WarnOfPosteriors(IEnumerable<Utterance> utterances)
    {
        bool isTold = false;
        foreach (var utterance in utterances)
        {
            if (utterance.HasOnlyPosteriors && !isTold)
            {
                Tell($"warning: {utterance.Source.File} has no language scores, so the result may be worse than the recogniser's "
                    + "own; give the recogniser's language model with --arpa");
                isTold = true;
            }

            yield return utterance;
        }
    }

    public RescoringWeights Tune(IEnumerable<Utterance> utterances, TranscriptFile references, RescoringWeights start) =>
        WeightTuning.Run(start, weights =>
        {
            List<(SearchResult, IReadOnlyList<string>)> decoded = [];
            Each(utterances, utterance =>
            {
                string[] said = references.Find(utterance);
                var result = Search(utterance, weights, wantsRivals: true);
                return () => decoded.Add((result, said));
            });
            return decoded;
        }, terminal.Cancellation);

    public void Write(
        IEnumerable<Utterance> utterances, RescoringWeights weights, string? format, bool isExact, ErrorReport? errors) =>
        Each(utterances, utterance =>
        {
            var result = Search(utterance, weights, wantsRivals: false);
            string text = RescoreFormat.Write(
                format, utterance, result, () => rescorer.Transcribe(result.Best, weights, terminal.Cancellation));
            return () =>
            {
                terminal.Out.WriteLine(text);
                terminal.EndResult(utterance.Source.File);
                string place = $"warning: {utterance.Source.File}:{utterance.Source.Number}";
                string paths = $"{(result.IsComplete ? "" : "searched ")}path of {Excerpt.Quoted(utterance.Name)}";
                if (!result.Best.IsAccepted)
                    Tell($"{place}: the grammar accepts no {paths}, so the words are only a guess");
                else if (isExact && !result.IsComplete)
                    Tell($"{place}: this is the best {paths}, which has too many close paths to try them all");
                if (ngrams is not null && Array.Find(result.Best.Words, IsUnknown) is { } unknown)
                    Tell($"{place}: the n-gram model lacks the word {Excerpt.Quoted(unknown)}, and has no <unk> to score it by");
                errors?.Add(utterance, result);
            };
        });

    private SearchResult Search(Utterance utterance, RescoringWeights weights, bool wantsRivals) => rescorer.Search(
        ngrams is null ? utterance : utterance.WithLanguageModel(ngrams, terminal.Cancellation),
        weights, wantsRivals, terminal.Cancellation);

    private bool IsUnknown(string word) => ngrams!.IsClosed && ngrams.FindHeard(word) == NgramModel.Unknown;

    /// <summary>The work runs on any thread, and returns what is then to be done in the order of the input.</summary>
    private void Each(IEnumerable<Utterance> utterances, Func<Utterance, Action> work) =>
        new OrderedWork<Utterance, Action?>(
            utterances,
            utterance =>
            {
                Action? finish = null;
                Guard(() => finish = work(utterance));
                return finish;
            },
            Guard).Run(threads);

    private void Guard(Action? action)
    {
        try
        {
            action?.Invoke();
        }
        catch (InputException fault)
        {
            Report(fault);
        }
    }

    private void Tell(string message, bool isFault = false)
    {
        lock (faults)
        {
            if (!isFault || faults.Add(message))
                terminal.Error.WriteLine($"hhmm: {message}");
        }
    }
}
