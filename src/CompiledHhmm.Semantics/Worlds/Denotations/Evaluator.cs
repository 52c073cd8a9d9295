using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>Works out what a rule denotes in a scene, from what its children do.</summary>
internal sealed class Evaluator(Scene scene)
{
    /// <summary>What it denotes if the rule itself raises no quantifier.</summary>
    public Value Evaluate(Expression meaning, Value[] children) => Evaluate(meaning, children, new(site: 0, isExact: true));

    public Value Evaluate(Expression meaning, Value[] children, Raising raising, Value? hole = null) => meaning.Op switch
    {
        MeaningOp.Silent => Literal.Silent,
        MeaningOp.Child => children[(int)meaning.Number],
        MeaningOp.Hole => hole!,
        MeaningOp.Number => new Literal(meaning.Number),
        MeaningOp.Text => new Literal(meaning.Text),
        MeaningOp.Truth => new Literal(meaning.Number != 0),
        MeaningOp.Property => scene.Property(meaning.Text),
        MeaningOp.Anything => scene.All,
        MeaningOp.Function => new Compound(MeaningOp.Function, meaning.Operands[0], children, meaning.SizeWith(children)),
        _ => Apply(meaning, EvaluateAll(meaning.Operands, children, raising, hole), raising),
    };

    private Value[] EvaluateAll(Expression[] operands, Value[] children, Raising raising, Value? hole)
    {
        var values = new Value[operands.Length];
        for (int index = 0; index < values.Length; index++)
            values[index] = Evaluate(operands[index], children, raising, hole);
        return values;
    }

    private Value Apply(Expression meaning, Value[] operands, Raising raising) => (meaning.Op, operands) switch
    {
        _ when HasFailed(operands) => Nothing.Instance,
        (MeaningOp.Apply, [Compound { Head: Expression body } function, var argument]) =>
            Evaluate(body, function.Parts, raising, argument),
        _ when Array.Exists(operands, operand => operand is Open) => Open.Apply(meaning, operands, scene),
        _ when Array.Find(operands, operand => operand is Raised) is Raised raised =>
            raising.Passed(meaning.Op, raised.Under(meaning.Op, operands, each => ApplyInPlace(meaning, each))),
        (MeaningOp.Relation or MeaningOp.Converse, [Quantified phrase]) => raising.Relate(scene.Relation(meaning), phrase),
        _ => ApplyInPlace(meaning, operands),
    };

    private Value ApplyInPlace(Expression meaning, Value[] operands) => (meaning.Op, operands) switch
    {
        (MeaningOp.Relation or MeaningOp.Converse, [var things]) => Discharge(things, scene.Relation(meaning).Image),
        (MeaningOp.Is, [var things, var body]) => Discharge(things, phrase => Holds(phrase, body.Things!)),
        (MeaningOp.And or MeaningOp.Or or MeaningOp.Not, _) => Connect(meaning.Op, operands),
        (MeaningOp.Plus, [Literal(double one), Literal(double two)]) => new Literal(one + two),
        (MeaningOp.Among, [var things]) => things.Things!,
        (MeaningOp.Count, [var things]) => new Literal((double)things.Things!.Count),
        (MeaningOp.Do, _) => Act(meaning.Text, Array.ConvertAll(operands, Choice.Make)),
        _ => Quantified.Of(meaning.Op, operands[0] is Literal(double bound) ? bound : 0, operands[^1].Things!),
    };

    private static Value Act(string name, Value[] arguments) =>
        HasFailed(arguments) ? Nothing.Instance : new Compound(MeaningOp.Do, name, arguments);

    private static Value Holds(Quantified phrase, EntitySet body) => phrase is { Op: MeaningOp.The, Restrictor.Count: > 1 }
        ? new Unclear(phrase.Restrictor)
        : new Literal(phrase.Accepts(phrase.Restrictor.And(body).Count));

    /// <summary>Conjoined phrases share their body: "on a table and no rug" is "on a table and on no rug".</summary>
    private Value Discharge(Value things, Func<Quantified, Value> body) => things is Compound joined
        ? Connect(joined.Op, Array.ConvertAll(joined.Parts, part => Discharge(part, body)))
        : body(Quantified.Simple(things));

    private Value Connect(MeaningOp op, Value[] parts) => (op, parts) switch
    {
        _ when HasFailed(parts) => Nothing.Instance,
        _ when Array.Find(parts, part => part is Unclear) is { } unclear => unclear,
        (_, [var first, var second, _, ..]) => parts.Skip(2).Aggregate(Connect(op, [first, second]), (all, next) =>
            Connect(op, [all, next])),
        (MeaningOp.Not, [EntitySet set]) => scene.All.Except(set),
        (MeaningOp.Not, [Literal(bool truth)]) => new Literal(!truth),
        (MeaningOp.Not, _) => new Compound(op, null, parts),
        (_, [EntitySet one, EntitySet two]) => op == MeaningOp.And ? one.And(two) : one.Or(two),
        (_, [Literal(bool one), Literal(bool two)]) => new Literal(op == MeaningOp.And ? one && two : one || two),
        (_, [EntitySet set, var phrase]) => Narrow(phrase, set),
        (_, [var phrase, EntitySet set]) => Narrow(phrase, set),
        (_, [Compound { Op: MeaningOp.Do }, _]) => Compound.Flat(MeaningOp.Do, Compound.Sequence, parts),
        _ => Compound.Flat(op, null, parts),
    };

    /// <summary>A modifier of a phrase attaches below its quantifiers.</summary>
    private Value Narrow(Value phrase, EntitySet set) =>
        Discharge(phrase, each => Quantified.Of(each.Op, each.Bound, each.Restrictor.And(set)));

    private static bool HasFailed(Value[] values) => Array.Exists(values, value => value is Nothing);
}
