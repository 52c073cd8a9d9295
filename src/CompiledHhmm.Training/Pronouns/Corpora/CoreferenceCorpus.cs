namespace CompiledHhmm.Training.Pronouns.Corpora;

/// <summary>Finds the documents in files and folders, and tells their formats by their names.</summary>
internal static class CoreferenceCorpus
{
    private const string Masc = "-coRef.xml";
    private const string Formats = "a .conllu file with Entity= marks, a .ann file of LitBank or a -coRef.xml file of MASC";

    public static IEnumerable<AnnotatedDocument> Read(IEnumerable<string> paths) => paths.SelectMany(Files).SelectMany(file =>
    {
        var read = ReaderOf(file)
            ?? throw new InputException(file, 0, File.Exists(file) ? $"expected {Formats}" : "there is no such file or folder");
        AnnotatedDocument[] documents = [.. read(file)];
        return Array.Exists(documents, each => each.Mentions.Length > 0)
            ? documents
            : throw new InputException(file, 0, "marks no mentions");
    });

    /// <summary>The files at a path that are read, with the texts beside them.</summary>
    public static IEnumerable<string> FilesUsed(string path) =>
        Files(path).SelectMany(file => (string[])[file, TextOf(file)]);

    private static string TextOf(string path) => path.EndsWith(Masc, StringComparison.OrdinalIgnoreCase)
        ? path[..^Masc.Length] + ".txt"
        : Path.ChangeExtension(path, ".txt");

    private static string[] Files(string path) => !Directory.Exists(path) ? [path]
        : Directory.GetFiles(path).Where(file => ReaderOf(file) is not null).Order(StringComparer.Ordinal).ToArray()
            is [_, ..] files ? files
        : throw new InputException(path, 0, $"the folder lacks {Formats}");

    private static Func<string, IEnumerable<AnnotatedDocument>>? ReaderOf(string path) =>
        path.EndsWith(".conllu", StringComparison.OrdinalIgnoreCase) ? GumReader.Read
        : path.EndsWith(".ann", StringComparison.OrdinalIgnoreCase) ? file => [LitBankReader.Read(file, TextOf(file))]
        : path.EndsWith(Masc, StringComparison.OrdinalIgnoreCase) ? file => [MascReader.Read(file, TextOf(file))]
        : null;
}
