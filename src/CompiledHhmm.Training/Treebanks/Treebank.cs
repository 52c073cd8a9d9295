using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Treebanks;

/// <summary>Reads a treebank from its files and folders.</summary>
public static class Treebank
{
    /// <summary>Below the system's own limit on links, so that a circle of them is found at once.</summary>
    private const int MaxFolderDepth = 32;

    private static readonly string[] DocumentationNames = ["README", "LICENSE", "LICENCE", "COPYING", "COPYRIGHT"];

    /// <summary>Published treebanks keep scripts and manuals among their files.</summary>
    private static readonly WordSet OtherExtensions = new(".sh .bat .py .pl .md .pdf");

    /// <summary>The trees of a file, or of the files below a folder, with their traces and function tags.</summary>
    /// <param name="path">Trees in Penn brackets, in any usual encoding. They are read as they are asked for.</param>
    /// <param name="reading">How to read another notation.</param>
    /// <exception cref="InputException">A file cannot be read, or a tree is malformed.</exception>
    public static IEnumerable<Tree> ReadTrees(string path, TreebankReading? reading = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Sound(Read([path], reading));
    }

    /// <summary>The trees of a text, as <see cref="ReadTrees"/> gives those of a file.</summary>
    /// <param name="reader">Trees in Penn brackets. It stays open.</param>
    /// <param name="reading">How to read another notation.</param>
    /// <exception cref="InputException">A tree is malformed.</exception>
    public static IEnumerable<Tree> ReadStream(TextReader reader, TreebankReading? reading = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return Sound(PennReader.Read(TextInput.Lines(reader, "treebank"), reading ?? new()));
    }

    internal static IEnumerable<TreebankEntry> Read(IEnumerable<string> paths, TreebankReading? reading = null) =>
        paths.SelectMany(Files).SelectMany(file => PennReader.Read(TextInput.Lines(file), reading ?? new()));

    /// <summary>Whether the path is a folder, or a file that starts as a treebank does.</summary>
    internal static bool IsAt(string path) => Directory.Exists(path)
        || (CanReadTwice(path)
            && TextInput.Lines(path).Select(line => line.Text.TrimStart()).FirstOrDefault(PennReader.HasContent)
                is ['(', ..] or ['/', '*', ..] or ['/', '~', '*', ..]);

    /// <summary>A pipe cannot be read twice, and has no length.</summary>
    internal static bool CanReadTwice(string file) =>
        File.Exists(file) && (File.ResolveLinkTarget(file, returnFinalTarget: true) ?? new FileInfo(file))
            is FileInfo { Exists: true, Length: > 0 };

    /// <summary>The file itself, or the treebank files below a folder, in an order that is the same on every system.</summary>
    internal static IEnumerable<string> Files(string path) => FilesAt(path, depth: 0);

    private static IEnumerable<Tree> Sound(IEnumerable<TreebankEntry> entries) =>
        entries.Where(entry => !entry.IsSkipped).Select(entry => entry.Tree);

    private static IEnumerable<string> FilesAt(string path, int depth)
    {
        if (!Directory.Exists(path))
            return [path];
        if (depth == MaxFolderDepth)
            throw new InputException(path, 0, $"folders nest more than {MaxFolderDepth} deep; look for a link in a circle");
        var entries = Directory.GetFileSystemEntries(path).Where(MayHoldTrees).Order(StringComparer.Ordinal);
        return entries.SelectMany(entry => FilesAt(entry, depth + 1));
    }

    private static bool MayHoldTrees(string path)
    {
        string name = Path.GetFileName(path);
        return !name.StartsWith('.')
            && (Directory.Exists(path) || !OtherExtensions.Contains(Path.GetExtension(name)))
            && !File.GetAttributes(path).HasFlag(FileAttributes.Hidden)
            && !DocumentationNames.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }
}
