using CompiledHhmm.Contract;
using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>Finds the phrase that keeps a sentence from having one meaning.</summary>
internal static class Blame
{
    /// <summary>The phrase that denotes nothing although each of its parts does denote.</summary>
    public static Constituent ForNothing(Constituent goal)
    {
        while (goal.Children.Where(child => child.Value.IsEmpty).MaxBy(child => Penalty.Of(child.Value)) is { } culprit)
            goal = culprit;
        return goal;
    }

    /// <summary>The phrase on which some readings differ, or in which the only one is unclear, and its candidates.</summary>
    public static (Constituent Phrase, EntitySet? Candidates) ForAmbiguity(Constituent best, Value[] readings)
    {
        while (readings is [Compound first, _, ..] && readings.All(each => each is Compound other && first.IsLike(other)))
        {
            var parts = Array.ConvertAll(readings, each => ((Compound)each).Parts);
            int differing = Enumerable.Range(0, first.Parts.Length)
                .First(part => parts.Any(each => each[part] != first.Parts[part]));
            readings = Array.ConvertAll(parts, each => each[differing]);
        }

        var own = readings[0].Doubt ?? readings[0].Things;
        var candidates = readings is [_] ? own : EntitySet.Of(readings);
        if (own is null || readings[0] is Compound { Doubt: null })
            return (best, candidates);

        // A rule above the phrase may have narrowed it, so a phrase with further things will do.
        var phrase = best.Descendants()
            .Where(each => each.Value is EntitySet or Quantified or Raised or Compound { Op: MeaningOp.And or MeaningOp.Or })
            .Where(each => own.Except(each.Value.Things!).IsEmpty)
            .MinBy(each => each.Value.Things!.Count);
        return (phrase ?? best, candidates);
    }
}
