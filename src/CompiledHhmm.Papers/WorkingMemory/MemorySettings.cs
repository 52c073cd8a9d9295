namespace CompiledHhmm.Papers.WorkingMemory;

/// <summary>The size of the experiment, and the choices that the paper leaves open.</summary>
internal sealed record MemorySettings
{
    public int Trials { get; init; } = 500;

    public int Seed { get; init; } = 1;

    public int Dimensions { get; init; } = 100;

    /// <summary>How many units of a random vector are not zero. Dense ones all have a cosine near 0.5 with each other.</summary>
    public int Active { get; init; } = 2;

    /// <summary>The paper's <c>K</c>: the longest chain of leftmost or rightmost descendants.</summary>
    public int Descendants { get; init; } = 10;

    /// <summary>
    /// Whether a word that completes a sign yields the new token <c>a(t-.5)</c>, as the paper's prose has it. Its
    /// equation and figure 5 yield the old token <c>a(t-1)</c>, and so never use the new one.
    /// </summary>
    public bool UsesNewToken { get; init; }
}
