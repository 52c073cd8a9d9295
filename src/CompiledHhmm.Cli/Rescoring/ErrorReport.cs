using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Speech.Lattices.Search;
using static CompiledHhmm.Cli.Terminals.Wording;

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
        string unused = references.Count > utterances ? $"; {Count(references.Count - utterances, "reference")} not used" : "";
        writer.WriteLine($"{Count(utterances, "utterance")}, {Count(after.Words, "word")}{unused}");

        // A rate of 0% over nothing would read as a perfect score.
        if (utterances == 0)
            return;
        foreach (var (when, errors) in ((string, WordErrors)[])[("before", before), ("after", after)])
        {
            writer.WriteLine($"word error rate {when}: {100 * errors.Rate:F2}% ({Count(errors.Substitutions, "substitution")}, "
                + $"{Count(errors.Deletions, "deletion")}, {Count(errors.Insertions, "insertion")})");
        }
    }
}
