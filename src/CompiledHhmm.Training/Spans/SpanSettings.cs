namespace CompiledHhmm.Training.Spans;

/// <summary>The size of a span model, and how long and how fast it learns.</summary>
internal sealed record SpanSettings
{
    /// <summary>
    /// A guide runs before every parse, so it is small. It mostly learns from more trees than it could memorise.
    /// </summary>
    public static SpanSettings Guide { get; } =
        new() { State = 96, Hidden = 96, Epochs = 10, Dropout = 0.1f, LongestCertain = 3, Caseless = 0.1f };

    /// <summary>The span model of a model that goes on to train itself.</summary>
    public static SpanSettings Teacher { get; } = new() { LongestCertain = 4, Caseless = 0.1f };

    public int Embedding { get; init; } = 96;

    public int State { get; init; } = 128;

    public int Hidden { get; init; } = 160;

    public int Epochs { get; init; } = 14;

    /// <summary>About how many words make one batch.</summary>
    public int BatchWords { get; init; } = 192;

    public float LearningRate { get; init; } = 4e-3f;

    public float Dropout { get; init; } = 0.25f;

    /// <summary>The longest span without a label that is always trained on. Longer ones are sampled.</summary>
    public float LongestCertain { get; init; } = 8;

    /// <summary>The share of sentences whose capitals are hidden, as those of a headline must be.</summary>
    public float Caseless { get; init; }
}
