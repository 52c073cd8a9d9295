using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>The pairs of a relation, as the entities that bear it to each entity.</summary>
/// <param name="starts">Where each entity's sources start, and where the last end.</param>
/// <param name="sources">All sources, end to end.</param>
internal sealed class Relation(int[] starts, int[] sources)
{
    private int Entities => starts.Length - 1;

    /// <summary>The entities that bear the relation to as many of a phrase's things as its quantifier asks.</summary>
    public EntitySet Image(Quantified phrase)
    {
        // A lamp "on the tables" need not stand on them all.
        var (least, most) = (phrase.Op == MeaningOp.Those ? phrase with { Op = MeaningOp.Some } : phrase).Range;
        if (least == 1 && double.IsInfinity(most))
            return phrase.Restrictor.With(SourcesOf(phrase.Restrictor));
        int[] counts = new int[Entities];
        foreach (int source in SourcesOf(phrase.Restrictor))
            counts[source]++;
        return EntitySet.Where(Entities, entity => counts[entity] >= least && counts[entity] <= most);
    }

    /// <summary>A counting sort by source.</summary>
    public Relation Converse()
    {
        int[] ends = new int[starts.Length], targets = new int[sources.Length];
        foreach (int source in sources)
            ends[source]++;
        for (int entity = 1; entity < ends.Length; entity++)
            ends[entity] += ends[entity - 1];
        for (int target = 0; target < Entities; target++)
        {
            for (int pair = starts[target]; pair < starts[target + 1]; pair++)
                targets[--ends[sources[pair]]] = target;
        }

        return new Relation(ends, targets);
    }

    private IEnumerable<int> SourcesOf(EntitySet targets)
    {
        foreach (int target in targets.Members)
        {
            for (int pair = starts[target]; pair < starts[target + 1]; pair++)
                yield return sources[pair];
        }
    }
}
