namespace CompiledHhmm.Speech.Lattices;

/// <summary>A word string with the scores of its best path, and the natural log of its probability under the grammar.</summary>
internal sealed record Candidate(string[] Words, PathScores Path, double Parser)
{
    public bool IsAccepted => !double.IsNegativeInfinity(Parser);
}

/// <summary>What the links of a path add up to, before any weights.</summary>
internal readonly record struct PathScores(double Acoustic, double Language, int Words)
{
    public PathScores(LatticeLink link)
        : this(link.Acoustic, link.Language, link.Word is null ? 0 : 1)
    {
    }

    public static PathScores operator +(PathScores one, PathScores other) =>
        new(one.Acoustic + other.Acoustic, one.Language + other.Language, one.Words + other.Words);
}
