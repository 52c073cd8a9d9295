using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Training.SelfTraining;

/// <summary>What a model learns after its treebank.</summary>
internal sealed record SelfTrainingSettings
{
    public const int DefaultRawWords = 2_400_000, MaxRawWords = 20_000_000;

    /// <summary>Text files without trees.</summary>
    public IReadOnlyList<string> RawText { get; init; } = [];

    /// <summary>How many of their words to learn from. Time and memory follow this, and not the files' size.</summary>
    public int RawWords { get; init; } = DefaultRawWords;

    /// <summary>Whether those files have a sentence on each line, with white space between its tokens.</summary>
    public bool IsTokenized { get; init; }

    /// <summary>How to train a guide, if one is wanted.</summary>
    public SpanSettings? Guide { get; init; }

    /// <summary>How to train a span model for the teacher, in place of any that it has, if one is wanted.</summary>
    public SpanSettings? Spans { get; init; }

    /// <summary>A file of pretrained word vectors for those networks.</summary>
    public string? Vectors { get; init; }

    /// <summary>
    /// Whether the trees are English ones with Penn labels, to which <see cref="EnglishTrees"/> and agreement apply.
    /// </summary>
    public bool IsEnglish { get; init; }

    /// <summary>The cycles of the grammar that learns agreement.</summary>
    public int Cycles { get; init; } = 4;

    public override string ToString() =>
        "self-trained" + (Spans is null ? "" : ", spans") + (Guide is null ? "" : ", guide")
        + (Vectors is null ? "" : ", vectors") + (IsEnglish ? ", English" : "");
}
