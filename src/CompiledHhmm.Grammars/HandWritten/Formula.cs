using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>A meaning as its author wrote it, or a part of one.</summary>
/// <param name="Op">The operator.</param>
/// <param name="Place">Where the operator stands.</param>
/// <param name="Text">A name, a quoted text, or the spelling of the operator.</param>
/// <param name="Operands">What it applies to.</param>
internal sealed record Formula(MeaningOp Op, Place Place, string Text, params Formula[] Operands)
{
    /// <summary>A number, 1 for truth, or the index of a child among the rule's terms.</summary>
    public double Number { get; init; }
}
