namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>What a preset stands for in a lattice.</summary>
/// <param name="Beam">The decoder's beam. With 0, nothing is ever pruned.</param>
/// <param name="Density">How many words of a pruned lattice are read for each word of its best path.</param>
/// <param name="Candidates">The most word strings that are scored on their own.</param>
internal readonly record struct Effort(float Beam, int Density, int Candidates)
{
    public static Effort Of(Parser parser, Preset preset) => (preset, parser.Search(preset).Beam) switch
    {
        (Preset.Exact, _) => new(0, 0, int.MaxValue),
        (Preset.Fast, var beam) => new(beam, 4, 4),
        (Preset.Balanced, var beam) => new(beam, 8, 16),
        (_, var beam) => new(beam, 32, 64),
    };
}
