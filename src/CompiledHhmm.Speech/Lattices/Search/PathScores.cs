namespace CompiledHhmm.Speech.Lattices.Search;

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
