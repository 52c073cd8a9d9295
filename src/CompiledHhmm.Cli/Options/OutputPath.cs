namespace CompiledHhmm.Cli.Options;

/// <summary>The value of <c>--output</c>.</summary>
internal static class OutputPath
{
    /// <summary>Finds a wrong path now, not after the work.</summary>
    public static void Check(string file, string what)
    {
        if (string.IsNullOrWhiteSpace(file) || Directory.Exists(file))
            throw new InputException("--output", 0, $"'{file}' is not a file name: name the {what} to write");
        if (Path.GetDirectoryName(Path.GetFullPath(file)) is "/dev" or "/dev/fd")
            throw new InputException("--output", 0, $"'{file}' is a device: name the {what} to write");
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(file))))
            throw new InputException(file, 0, "its folder does not exist");
    }

    public static bool IsSameFile(string output, string input) =>
        !string.IsNullOrWhiteSpace(input) && Path.GetFullPath(input) == Path.GetFullPath(output);
}
