namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>The limits on what one interpretation may cost.</summary>
internal static class Limits
{
    public const int Words = 512, LatticeSteps = 5_000_000;

    /// <summary>A raised quantifier has a set for each of its things, which without a bound is quadratic in the world.</summary>
    public const int RaisedThings = 256;

    public static InputException Passed(string cause) => new("interpreter", 0, cause);
}
