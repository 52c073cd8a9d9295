using CompiledHhmm.Training.Estimation;
using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Training;

/// <summary>All that decides, with the treebank, which model comes out.</summary>
internal sealed record TrainingSettings
{
    public const int MaxCycles = Refinement.MaxCycles, MaxGrammars = Refinement.MaxGrammars;

    /// <summary>A cycle pays only with four times the words that the one before it needs: see docs/training.md.</summary>
    private const int WordsForTwoCycles = 4_000;

    public int Depth { get; init; } = 4;

    public int Cycles { get; init; } = 4;

    public int Grammars { get; init; } = 1;

    public int Seed { get; init; } = 1;

    /// <summary>How to train a span model, if one is wanted.</summary>
    public SpanSettings? Spans { get; init; }

    /// <summary>The names of the treebank's files, for the model's card.</summary>
    public string Data { get; init; } = "";

    public string Credit { get; init; } = "";

    /// <summary>What to tell the user if a treebank of so many words is too small for the cycles, or else null.</summary>
    public string? SizeWarning(int words)
    {
        int most = 1;
        while (WordsFor(most + 1) <= words)
            most++;
        return Cycles <= most ? null : FormattableString.Invariant(
            $"{words} words are too few for {Cycles} cycles, which need about {WordsFor(Cycles)}; try --cycles {most} or fewer");

        static long WordsFor(int cycles) => (long)WordsForTwoCycles << (2 * (cycles - 2));
    }

    public override string ToString() =>
        FormattableString.Invariant(
            $"method latent, cycles {Cycles}, grammars {Grammars}, seed {Seed}{(Spans is null ? "" : ", spans")}");
}
