using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>
/// A phrase whose inner quantifier waits for wider scope, as in Cooper storage. "A lamp in every room" then has one value for
/// each room, until a question or an action takes the quantifier out of store.
/// </summary>
internal sealed record Raised : Value
{
    private readonly int hash;

    public Raised(Quantified quantifier, Value[] instances)
    {
        (Quantifier, Instances, Things) = (quantifier, instances, EntitySet.Of(instances)!);
        hash = instances.Aggregate(quantifier.GetHashCode(), HashCode.Combine);
    }

    public Quantified Quantifier { get; }

    /// <summary>What the phrase denotes for each member of the quantifier's restrictor.</summary>
    public Value[] Instances { get; }

    public override EntitySet Things { get; }

    public override bool IsEmpty => Things.IsEmpty;

    public bool IsSet => Instances[0] is EntitySet;

    /// <summary>A relation to each of a quantifier's things in turn.</summary>
    public static Raised From(Quantified phrase, Relation relation) => new(phrase,
        [.. phrase.Restrictor.Members.Select(thing => relation.Image(Quantified.Simple(phrase.Restrictor.With([thing]))))]);

    /// <summary>
    /// Applies an operator to each instance, or gives null if the quantifier cannot outscope it. It never outscopes a denial,
    /// since "no lamp is in every room" does not say that the rooms lack lamps.
    /// </summary>
    public Value? Under(MeaningOp op, Value[] operands, Func<Value[], Value> apply)
    {
        if (op is MeaningOp.Not or MeaningOp.No or MeaningOp.Count or MeaningOp.Among || Array.Exists(operands, Denies)
            || operands.Count(operand => operand is Raised) > 1)
        {
            return null;
        }

        // An action is done once, to all that the instances pick. A plain set has no quantifier to be outscoped.
        if (op == MeaningOp.Do)
            return !IsSet && Quantifier.Op == MeaningOp.Every && apply(operands) is Compound action ? action : null;
        var results = Array.ConvertAll(Instances, instance =>
            apply(Array.ConvertAll(operands, operand => operand is Raised ? instance : operand)));
        return Array.Exists(results, result => result is Nothing) ? null
            : op != MeaningOp.Is ? new Raised(Quantifier, results)
            : Array.Find(results, result => result is Unclear)
                ?? new Literal(Quantifier.Accepts(results.Count(result => result is Literal(true))));
    }

    public bool Equals(Raised? other) =>
        hash == other?.hash && Quantifier == other.Quantifier && Instances.SequenceEqual(other.Instances);

    public override int GetHashCode() => hash;

    private static bool Denies(Value value) =>
        value is Quantified { Op: MeaningOp.No } or Compound { Op: MeaningOp.Not }
        || (value is Compound { Op: MeaningOp.And or MeaningOp.Or } list && Array.Exists(list.Parts, Denies));
}
