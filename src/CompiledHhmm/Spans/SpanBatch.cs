using System.Numerics;
using CompiledHhmm.Contract;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Spans;

/// <summary>The words from <c>Start</c> up to <c>End</c> in one sentence of a batch.</summary>
internal readonly record struct WordSpan(int Sentence, int Start, int End)
{
    /// <summary>One class for each length up to four, then one for each doubling.</summary>
    public int LengthClass => End - Start <= 4
        ? End - Start - 1
        : Math.Min(BitOperations.Log2((uint)(End - Start - 1)) + 2, SpanShape.LengthClasses - 1);
}

/// <summary>Sentences of one length, and the spans to score in them. Words are ordered by position, then by sentence.</summary>
internal class SpanBatch
{
    /// <summary>For each word, <see cref="WordFeatures.Count"/> rows of the embeddings.</summary>
    public Buffer<int> Features = new();

    public Buffer<WordSpan> Spans = new();

    public int Sentences { get; init; } = 1;

    public int Words => Features.Count / WordFeatures.Count;

    public Span<int> FeaturesOf(int row) => Features.Span.Slice(row * WordFeatures.Count, WordFeatures.Count);

    /// <summary>In training, a word's pretrained vector. A finished model has it in its embeddings.</summary>
    public virtual ReadOnlySpan<float> Vector(int row) => [];

    /// <summary>The row of a word, or of the boundary before it.</summary>
    public int Row(int sentence, int position) => position * Sentences + sentence;
}
