using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>The meaning of a rule, or a part of it. Its kinds were checked when the grammar was read.</summary>
internal sealed class Expression(MeaningOp op, string text, double number, params Expression[] operands)
{
    public MeaningOp Op => op;

    /// <summary>A text, or the name of a property, a relation or an action.</summary>
    public string Text => text;

    /// <summary>A number, 1 for truth, or the index of a child.</summary>
    public double Number => number;

    public Expression[] Operands => operands;

    public static Expression Read(BinaryReader table) => new(
        (MeaningOp)table.ReadByte(),
        table.ReadString(),
        table.ReadDouble(),
        [.. Enumerable.Range(0, table.ReadInt32()).Select(_ => Read(table))]);

    /// <summary>Its size with each child's value written out.</summary>
    public int SizeWith(Value[] children) =>
        op == MeaningOp.Child ? children[(int)number].Size : 1 + operands.Sum(operand => operand.SizeWith(children));
}
