using CompiledHhmm.Trees;

namespace CompiledHhmm.Training.Treebanks;

/// <summary>How to read a treebank that is not plain Penn brackets, or not sound. The defaults are strict.</summary>
public sealed record TreebankReading
{
    /// <summary>Nodes to leave out with all that they hold, by whole label, shortened label or category.</summary>
    public IReadOnlyCollection<string> Dropped { get; init; } = [];

    /// <summary>A label ends before the first of these characters, unless it starts with it.</summary>
    public string LabelEnds { get; init; } = "";

    /// <summary>
    /// Whether a terminal of several words becomes one token, and an empty bracket is left out with a warning.
    /// <see cref="Dropped"/> and <see cref="LabelEnds"/> imply it.
    /// </summary>
    public bool IsLoose { get; init; }

    /// <summary>Whether a malformed tree is left out with a warning, in place of an exception.</summary>
    public bool SkipsBadTrees { get; init; }

    /// <summary>Is told of each tree or bracket that is left out, with its file and line.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    internal int MaxDepth { get; init; } = PennReader.MaxDepth;

    /// <summary>What to tell the user after the cause, when a malformed tree ends the reading.</summary>
    internal Func<string>? Advice { get; init; }

    /// <inheritdoc cref="BracketOptions.OnNote"/>
    internal Action<string>? OnNote { get; init; }

    internal BracketOptions Brackets => new()
    {
        MaxDepth = MaxDepth,
        IsLoose = IsLoose || Dropped.Count > 0 || LabelEnds.Length > 0,
        Relabel = label => Drops(label) ? null : Shorten(label),
        OnNote = OnNote,
        Warn = Warn,
    };

    /// <summary>The SPMRL treebanks put a word's features after its tag, as in <c>DET##lem=le|n=s##</c>.</summary>
    internal string Shorten(string label)
    {
        if (label is [_, .., '#', '#'] && label.IndexOf("##", 1, StringComparison.Ordinal) is > 0 and int features)
            label = label[..features];
        return label.Length > 1 && label.AsSpan(1).IndexOfAny(LabelEnds) is >= 0 and int end ? label[..(end + 1)] : label;
    }

    internal bool Drops(string label) => Dropped.Count > 0
        && (Dropped.Contains(label) || Dropped.Contains(Shorten(label)) || Dropped.Contains(PlainTree.Category(label)));
}
