namespace CompiledHhmm.Training.Treebanks;

/// <summary>A tree as its treebank has it, with the file and the line where it starts.</summary>
internal sealed record TreebankEntry(Tree Tree, string File, int Line)
{
    /// <summary>Whether the entry only keeps the place of a malformed tree. Its own tree is then empty.</summary>
    public bool IsSkipped { get; private init; }

    public static TreebankEntry Skipped(string file, int line) => new(new Tree("", []), file, line) { IsSkipped = true };
}
