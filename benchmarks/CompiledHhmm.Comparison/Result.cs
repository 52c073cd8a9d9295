using CompiledHhmm.Training.Scoring;

namespace CompiledHhmm.Comparison;

/// <summary>How one parser did. <paramref name="Words"/> and <paramref name="Seconds"/> are those of its longest run.</summary>
internal sealed record Result(string Name, BracketScore Score, long Words, double Seconds, double StartUpSeconds, long? PeakBytes)
{
    public double WordsPerSecond => Words / Seconds;

    /// <summary>A program that finds no phrases, such as a dependency parser, is compared in speed alone.</summary>
    public bool HasPhrases => Score.Predicted > 0;
}
