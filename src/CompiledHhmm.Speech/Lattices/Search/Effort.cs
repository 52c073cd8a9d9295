namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>What a preset stands for in a lattice.</summary>
/// <param name="Beam">The decoder's beam. With 0, nothing is ever pruned.</param>
/// <param name="Density">How many words of a pruned lattice are read for each word of its best path.</param>
/// <param name="Candidates">The most word strings that are scored on their own.</param>
internal readonly record struct Effort(float Beam, int Density, int Candidates)
{
    /// <summary>Whether to try all paths first.</summary>
    public bool IsExhaustive { get; private init; }

    public static Effort Of(Parser parser, Preset preset) =>
        Of(preset, parser.Search(preset).Beam) with { IsExhaustive = parser.Grammar.IsHandWritten };

    private static Effort Of(Preset preset, float beam) => preset switch
    {
        Preset.Exact => new(0, 0, int.MaxValue),
        Preset.Fast => new(beam, 4, 4),
        Preset.Balanced => new(beam, 8, 16),
        _ => new(beam, 32, 64),
    };
}
