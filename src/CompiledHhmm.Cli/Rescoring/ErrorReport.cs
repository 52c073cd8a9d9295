using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Speech.Lattices.Search;

namespace CompiledHhmm.Cli.Rescoring;

/// <summary>Counts word errors before and after rescoring.</summary>
/// <param name="references">What was said.</param>
/// <param name="baseline">What the recogniser heard, which need not be the best path by its lattice's scores.</param>
internal sealed class ErrorReport(TranscriptFile references, TranscriptFile? baseline)
{
    private WordErrors before, after;
    private int utterances;

    public void Add(Utterance utterance, SearchResult result)
    {
        string[] said = references.Find(utterance);
        before += WordErrors.Between(said, baseline?.Find(utterance) ?? result.Before.Words);
        after += WordErrors.Between(said, result.Best.Words);
        utterances++;
    }

    public void Write(TextWriter writer)
    {
        string unused = references.Count > utterances ? $"; {references.Count - utterances} more references were not used" : "";
        writer.WriteLine($"{utterances} utterances, {after.Words} words{unused}");
        foreach (var (when, errors) in ((string, WordErrors)[])[("before", before), ("after", after)])
        {
            writer.WriteLine($"word error rate {when}: {100 * errors.Rate:F2}% ({errors.Substitutions} substitutions, "
                + $"{errors.Deletions} deletions, {errors.Insertions} insertions)");
        }
    }
}
