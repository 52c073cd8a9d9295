namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>A word string with the scores of its best path, and the natural log of its probability under the grammar.</summary>
internal sealed record Candidate(string[] Words, PathScores Path, double Parser)
{
    /// <summary>The words as the parser read them, which for a list is without their escapes.</summary>
    public string[] Read { get; init; } = Words;

    public bool IsAccepted => !double.IsNegativeInfinity(Parser);
}
