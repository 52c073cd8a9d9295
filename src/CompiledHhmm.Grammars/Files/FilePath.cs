namespace CompiledHhmm.Grammars.Files;

/// <summary>Paths as any system writes them, since a project may be built on another.</summary>
internal static class FilePath
{
    /// <summary>The name of a file without its folder.</summary>
    public static string NameOf(string path) => path.Remove(0, path.LastIndexOfAny(['/', '\\']) + 1);
}
