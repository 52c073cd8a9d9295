namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>What the grammar makes of cutting a sign off at an interruption point, and starting it again.</summary>
/// <param name="Category">The category that the reparandum and the alteration are likeliest to share, if any.</param>
/// <param name="Awaited">The category that the store is likeliest to await at the interruption point.</param>
/// <param name="Incomplete">The probability that a sign began with the reparandum, and is incomplete at its end.</param>
/// <param name="Shared">The probability that the alteration starts a sign of the same category.</param>
/// <param name="EndBits">The surprisal of the sentence's end at the interruption point.</param>
/// <param name="ReparandumBits">The mean surprisal of the reparandum's words.</param>
/// <param name="FluentBits">The surprisal of each of the alteration's first words, if nothing is repaired.</param>
/// <param name="RepairedBits">The same, from the store as it was before the reparandum.</param>
internal sealed record Restart(
    string? Category, string? Awaited, float Incomplete, float Shared, float EndBits, float ReparandumBits,
    float[] FluentBits, float[] RepairedBits)
{
    /// <summary>The surprisal of the editing terms, if nothing is repaired.</summary>
    public float TermBits { get; init; }

    public void Describe(Features features)
    {
        features.Add("category", Features.Hash(Category));
        features.Add("awaited", Features.Hash(Awaited));
        features.Measure("incomplete", Incomplete);
        features.Measure("shared", Shared);
        features.Measure("end", EndBits / 10 - 0.5);
        features.Measure("reparandum", ReparandumBits / 10 - 1);
        features.Measure("first fluent", FluentBits[0] / 10 - 1);
        features.Measure("first repaired", RepairedBits[0] / 10 - 1);
        float total = 0;
        for (int word = 0; word < FluentBits.Length; word++)
        {
            float gain = FluentBits[word] - RepairedBits[word];
            features.Measure("gain", gain / 5, word);
            total += gain;
        }

        features.Measure("total gain", Math.Tanh(total / 8) * 2);
    }
}
