namespace CompiledHhmm.Semantics.Scope.Words;

/// <summary>The words of a quantifier or a negation, such as "at least two".</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="First">The position of its first word.</param>
/// <param name="Last">The position of its last word.</param>
internal sealed record Determiner(Kind Kind, int First, int Last)
{
    /// <summary>Its name in a formula, if its words do not give that.</summary>
    public string? Name { get; init; }

    /// <summary>The noun within a word such as "everything".</summary>
    public string? Noun { get; init; }

    public IEnumerable<int> Words => Enumerable.Range(First, Last - First + 1);
}
