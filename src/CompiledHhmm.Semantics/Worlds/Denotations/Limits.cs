namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>The limits on what one interpretation may cost.</summary>
internal static class Limits
{
    public const int Words = 512, LatticeSteps = 5_000_000;

    public static InputException Passed(string cause) => new("interpreter", 0, cause);
}
