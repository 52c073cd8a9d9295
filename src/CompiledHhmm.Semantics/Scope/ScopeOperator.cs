namespace CompiledHhmm.Semantics.Scope;

/// <summary>The words of a quantifier or a negation, such as <c>at least two</c> or <c>n't</c>.</summary>
/// <param name="Text">Its words, with a space between them.</param>
/// <param name="Start">The offset of its first character, as its token has it.</param>
/// <param name="End">The offset just past its last character.</param>
public readonly record struct ScopeOperator(string Text, long Start, long End);
