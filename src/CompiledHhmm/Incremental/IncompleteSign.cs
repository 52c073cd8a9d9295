namespace CompiledHhmm;

/// <summary>A phrase that has begun and still lacks its last part.</summary>
/// <param name="Active">The category of the phrase.</param>
/// <param name="Awaited">The category that will complete it. <c>@VP</c> is the rest of a <c>VP</c> with several children.</param>
public readonly record struct IncompleteSign(string Active, string Awaited)
{
    /// <summary>The sign as <c>S/VP</c>.</summary>
    public override string ToString() => $"{Active}/{Awaited}";
}
