using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>One word read for good: a column that nothing changes any more, and the steps before it.</summary>
/// <param name="Previous">The step before, unless this is the first.</param>
/// <param name="Column">The word's column.</param>
/// <param name="Token">The word.</param>
/// <param name="Mass">The weight of the analyses that were kept, in the column's scale.</param>
/// <param name="Probability">The probability of the word given those before it.</param>
/// <param name="TagProbability">The probability that the word has one of its possible tags.</param>
internal sealed record Step(Step? Previous, Column Column, Token Token, double Mass, double Probability, double TagProbability)
{
    public double EndProbability(ParserTables tables) => Math.Min(1, Column.Ended(tables) / Mass);
}
