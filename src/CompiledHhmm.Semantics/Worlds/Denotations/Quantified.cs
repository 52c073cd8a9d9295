using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>
/// A quantifier with its restrictor. As a set of sets it could be exponential in the entities, so it is kept by name until its
/// body comes, and then only counts (Schuler 2002).
/// </summary>
internal sealed record Quantified(MeaningOp Op, double Bound, EntitySet Restrictor) : Value
{
    public override EntitySet Things => Restrictor;

    public override bool IsEmpty => Restrictor.IsEmpty;

    /// <summary>How many of the restrictor's entities must satisfy the body.</summary>
    public (double Least, double Most) Range => Op switch
    {
        MeaningOp.Every or MeaningOp.Those => (Restrictor.Count, double.PositiveInfinity),
        MeaningOp.No => (0, 0),
        MeaningOp.Most => (Restrictor.Count / 2 + 1, double.PositiveInfinity),
        MeaningOp.Exactly => (Bound, Bound),
        MeaningOp.AtLeast => (Bound, double.PositiveInfinity),
        MeaningOp.AtMost => (0, Bound),
        _ => (1, double.PositiveInfinity),
    };

    public static Value Of(MeaningOp op, double bound, EntitySet restrictor) =>
        restrictor.IsEmpty && Presupposes(op) ? Nothing.Instance : new Quantified(op, bound, restrictor);

    /// <summary>Whether a quantifier takes for granted that its restrictor has members.</summary>
    public static bool Presupposes(MeaningOp op) => op is MeaningOp.The or MeaningOp.Those or MeaningOp.Every or MeaningOp.Most;

    /// <summary>A plain set stands for some of its members.</summary>
    public static Quantified Simple(Value things) => things as Quantified ?? new(MeaningOp.Some, 0, things.Things!);

    public bool Accepts(int count) => Range is var (least, most) && count >= least && count <= most;
}
