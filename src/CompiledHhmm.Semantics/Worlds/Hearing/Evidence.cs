using CompiledHhmm.Semantics.Worlds.Denotations;
using CompiledHhmm.Semantics.Worlds.Search;

namespace CompiledHhmm.Semantics.Worlds.Hearing;

/// <summary>
/// Tells whether the best reading of a lattice is too doubtful to act on. A lattice often lacks the right word, so that a wrong
/// reading has no rival in it. Where the reading is not what the recogniser itself heard, rivals are also sought by sound.
/// </summary>
internal static class Evidence
{
    /// <summary>The log weights by which a reading must beat every other meaning: in the lattice, and by sound.</summary>
    private const double LatticeMargin = 8, SoundMargin = 2;

    public static bool IsThin(Column last, string[] heard, Setting setting, CancellationToken cancellation)
    {
        var best = last.Goals[0];
        bool isAsHeard = SoundDistance.Letters(string.Concat(heard)) == SoundDistance.Letters(string.Concat(best.Words));
        var bySound = isAsHeard ? null : Mishearing.Search(heard, setting, cancellation);
        return Lead(last, best.Value) < LatticeMargin || (bySound is not null && Lead(bySound, best.Value) < SoundMargin);
    }

    /// <summary>How far a meaning is ahead of the best other one that could be acted on.</summary>
    private static double Lead(Column last, Value meaning)
    {
        var own = last.Goals.Find(goal => goal.Value.Equals(meaning));
        var rival = last.Goals.Find(goal => goal != own && goal.Value is Compound { Parts: [{ Doubt: null }] });
        return rival is null ? double.PositiveInfinity : (own?.Score ?? double.NegativeInfinity) - rival.Score;
    }
}
