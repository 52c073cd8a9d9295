using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Files;

/// <summary>The most that a model may hold. The reader enforces it, and the trainer stops as soon as it would pass it.</summary>
internal static class ModelLimits
{
    public const int Categories = 4096, Rules = 200_000, Forms = 2_000_000, Profiles = 4 * Forms;
    public const int SpanFeatures = 100_000, SpanLabels = 200_000, SpanWidth = 1024;

    /// <summary>The forks, the joins and the awaited categories of a guide.</summary>
    public const int Decisions = 25_000;

    /// <summary>The distinct forks, and the distinct joins, of a counted model.</summary>
    public const int Moves = 1_000_000;

    public const int UnpackedBytes = 256 << 20, Characters = 200_000_000, Lines = 4_000_000;

    /// <summary>Bounding is cubic in the number of states. At these limits it can take a few minutes.</summary>
    public const int States = 8192, PhraseStates = 2048;

    public static void Check(int count, int limit, string what)
    {
        if (count > limit)
            throw new ModelException(ModelFault.Unusable, 1, $"the grammar has {count} {what}, past the limit of {limit}");
    }

    /// <param name="states">For each category, its number of states.</param>
    /// <param name="rules">The rules, whose parents are the phrases.</param>
    public static void CheckStates(int[] states, IEnumerable<Rule> rules)
    {
        Check(states.Sum(), States, "states");
        Check(rules.Select(rule => rule.Parent).Distinct().Sum(parent => states[parent]), PhraseStates, "states of phrases");
    }
}
