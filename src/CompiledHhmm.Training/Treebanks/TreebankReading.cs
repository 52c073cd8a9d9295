namespace CompiledHhmm.Training.Treebanks;

/// <summary>How to read a treebank that is not plain Penn brackets, or not sound. The defaults are strict.</summary>
internal sealed record TreebankReading
{
    /// <summary>Nodes to leave out with all that they hold, by whole label, shortened label or category.</summary>
    public IReadOnlyCollection<string> Dropped { get; init; } = [];

    /// <summary>A label ends before the first of these characters, unless it starts with it.</summary>
    public string LabelEnds { get; init; } = "";

    /// <summary>Whether a terminal of several words becomes one token, and an empty bracket is left out with a warning.</summary>
    public bool IsLoose { get; init; }

    /// <summary>Whether a malformed tree gives a warning and a skipped entry, in place of an exception.</summary>
    public bool SkipsBadTrees { get; init; }

    public int MaxDepth { get; init; } = PennReader.MaxDepth;

    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>What to tell the user after the cause, when a malformed tree ends the reading.</summary>
    public Func<string>? Advice { get; init; }

    /// <summary>If set, a bracket that follows a word is dropped as a note on it, and its label is passed here.</summary>
    public Action<string>? OnNote { get; init; }

    public string Shorten(string label) =>
        label.Length > 1 && label.AsSpan(1).IndexOfAny(LabelEnds) is >= 0 and int end ? label[..(end + 1)] : label;

    public bool Drops(string label) => Dropped.Count > 0
        && (Dropped.Contains(label) || Dropped.Contains(Shorten(label)) || Dropped.Contains(PlainTree.Category(label)));
}
