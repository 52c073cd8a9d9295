namespace CompiledHhmm.Trees;

/// <summary>What a <see cref="BracketReader"/> accepts beyond one tag over each word, and what it leaves out.</summary>
internal sealed record BracketOptions
{
    public int MaxDepth { get; init; } = int.MaxValue;

    /// <summary>Whether words may lack tags, as in a hand-written grammar's trees, and phrases be empty.</summary>
    public bool IsParserOutput { get; init; }

    /// <summary>Whether a terminal of several words becomes one token, and an empty bracket is left out with a warning.</summary>
    public bool IsLoose { get; init; }

    /// <summary>The label to use in place of a written one, or null to leave the node out.</summary>
    public Func<string, string?> Relabel { get; init; } = label => label;

    /// <summary>If set, a bracket that follows a word is dropped as a note on it, and its label is passed here.</summary>
    public Action<string>? OnNote { get; init; }

    public Action<string> Warn { get; init; } = _ => { };
}
