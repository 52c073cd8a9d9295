using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>The value of a phrase that lacks its last words: "the lamp on" is about the lamps that are on anything.</summary>
/// <param name="Known">The entities that fit so far, or null if the words tell nothing yet.</param>
/// <param name="IsSet">Whether <c>and</c> narrows it, as it does a set, or adds to it, as it does a phrase.</param>
/// <param name="IsDenial">Whether further words would let more entities pass, as after "no".</param>
internal sealed record Open(EntitySet? Known, bool IsSet = false, bool IsDenial = false) : Value
{
    public static readonly Open Unknown = new(Known: null);

    public override EntitySet? Things => Known;

    public override bool IsEmpty => Known is { IsEmpty: true };

    /// <summary>Applies an operator to operands of which some are open.</summary>
    public static Value Apply(Expression meaning, Value[] operands, Scene scene) => (meaning.Op, operands) switch
    {
        (MeaningOp.Not or MeaningOp.No or MeaningOp.AtMost, _) => new Open(null, IsDenial: true),
        (MeaningOp.Relation or MeaningOp.Converse, [Open { IsDenial: true }]) or (MeaningOp.Apply, _) => Unknown,
        (MeaningOp.Relation or MeaningOp.Converse, [var things]) =>
            new Open(scene.Relation(meaning).Image(Quantified.Simple(things.Things ?? scene.All)), IsSet: true),
        (MeaningOp.And, [{ Things: { } one }, { Things: { } two }]) when operands.Any(IsPlain) =>
            new Open(one.And(two), operands.All(IsPlain)),
        (MeaningOp.Or, _) when EntitySet.Of(operands) is { IsEmpty: true } => Unknown,
        (MeaningOp.And or MeaningOp.Or, _) => new Open(EntitySet.Of(operands), operands.Any(IsPlain)),
        (MeaningOp.Among, [var things]) => new Open(things.Things, IsSet: things.Things is not null),
        (MeaningOp.Is, [var things, _]) => new Open(things.Things),
        var (op, _) when (op == MeaningOp.Do || Quantified.Presupposes(op)) && operands.Any(each => each.IsEmpty) =>
            Nothing.Instance,
        _ => new Open(EntitySet.Of(operands)),
    };

    private static bool IsPlain(Value value) => value is EntitySet or Open { IsSet: true } or Raised { IsSet: true };
}
