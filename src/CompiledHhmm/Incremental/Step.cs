using CompiledHhmm.Decoding;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>One word read for good: a column that nothing changes any more, and the steps before it.</summary>
internal sealed class Step(Step? previous, Column column, Token token)
{
    public Step? Previous => previous;

    public Token Token => token;

    public Word Word => column.Word;

    /// <summary>The number of words read, this one included.</summary>
    public int Length => column.Position + 1;

    /// <summary>The probability of the word given those before it.</summary>
    public required double Probability { get; init; }

    /// <summary>The probability that the word has one of its possible tags.</summary>
    public required double TagProbability { get; init; }

    /// <summary>The probability that the sentence ends here.</summary>
    public double EndProbability => Math.Min(1, Ended / Mass);

    public Column Column => column;

    /// <summary>The weight of the analyses that were kept, in the column's scale.</summary>
    public required double Mass { get; init; }

    /// <summary>The weight of those that are a whole sentence.</summary>
    public required double Ended { get; init; }
}
