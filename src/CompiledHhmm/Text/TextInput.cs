namespace CompiledHhmm.Text;

/// <summary>
/// The one way in for text files: UTF-8, UTF-16, UTF-32 or Windows-1252, plain or packed with gzip.
/// Whatever is not text raises an <see cref="InputException"/>, once the text before it has been read.
/// </summary>
internal static class TextInput
{
    public static TextReader Open(string path) => Open(OpenFile(path), path);

    /// <summary>Reads a stream that messages call <paramref name="name"/>. The reader owns the stream.</summary>
    public static TextReader Open(Stream stream, string name) => new StrictReader(new TextDecoder(stream, name));

    /// <summary>The numbered lines of a file, blank ones too. It is opened when they are enumerated.</summary>
    public static IEnumerable<Line> Lines(string path)
    {
        using var reader = Open(path);
        foreach (var line in Lines(reader, path))
            yield return line;
    }

    /// <summary>
    /// The numbered lines of a reader, which stays open. They end in LF, CRLF or CR.
    /// A reader from <c>Open</c> refuses a line longer than <see cref="StrictReader.MaxLineLength"/>.
    /// </summary>
    public static IEnumerable<Line> Lines(TextReader reader, string name)
    {
        for (long number = 1; reader.ReadLine() is { } text; number++)
            yield return new Line(name, int.CreateSaturating(number), text);
    }

    /// <summary>All the lines of an input that cannot be streamed, which is refused as soon as it passes a limit.</summary>
    public static string[] AllLines(TextReader reader, string name, TextLimits limits)
    {
        List<string> lines = [];
        long characters = 0;
        foreach (var line in Lines(reader, name))
        {
            characters += line.Text.Length;
            if (limits.Excess(line, characters) is { } excess)
                throw line.Refuse($"{excess}; split it up");
            lines.Add(line.Text);
        }

        return [.. lines];
    }

    private static FileStream OpenFile(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, 0, error switch
            {
                _ when Directory.Exists(path) => "this is a folder; name a file in it",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file; check the path",
                UnauthorizedAccessException => "permission to read the file is denied; check its owner and mode",
                ArgumentException => "this is not a file name; check the path",
                _ => $"the file cannot be opened: {error.Message}",
            });
        }
    }
}
