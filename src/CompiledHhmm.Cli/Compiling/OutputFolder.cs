using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Cli.Compiling;

/// <summary>A file that a build has made, and the name that it is to have.</summary>
internal readonly record struct Product(string Path, string Name);

/// <summary>The folder that <c>--output</c> names. It is checked at once, and made when its first file is ready.</summary>
internal sealed class OutputFolder
{
    private readonly string path;

    public OutputFolder(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("--output", 0, "name the folder to write to");
        for (string? above = Path.GetFullPath(path); above is not null; above = Path.GetDirectoryName(above))
        {
            if (File.Exists(above))
                throw new InputException("--output", 0, $"'{above}' is a file: name a folder to write to");
        }

        this.path = path;
    }

    public string PathOf(string name) => Path.Combine(path, name);

    /// <summary>Writes a text file, whole or not at all, and returns its path.</summary>
    public string Put(string name, Action<TextWriter> write)
    {
        Directory.CreateDirectory(path);
        AtomicFile.Write(PathOf(name), stream =>
        {
            using var text = new StreamWriter(stream, leaveOpen: true);
            write(text);
        });
        return PathOf(name);
    }

    /// <summary>Copies a file in, whole or not at all, and returns its path.</summary>
    public string Put(Product product)
    {
        Directory.CreateDirectory(path);
        string target = PathOf(product.Name);
        AtomicFile.Write(target, stream =>
        {
            using var source = File.OpenRead(product.Path);
            source.CopyTo(stream);
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(((FileStream)stream).SafeFileHandle, File.GetUnixFileMode(product.Path));
        });
        return target;
    }
}
