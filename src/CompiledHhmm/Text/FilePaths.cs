namespace CompiledHhmm.Text;

/// <summary>Finds the paths of files, each of which is one token.</summary>
internal static class FilePaths
{
    /// <summary>The length of the path at the start of a text, or 0. Words with slashes between them are no path.</summary>
    public static int Match(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAny('/', '\\'))
            return 0;

        int root = text switch
        {
            [var drive, ':', '\\' or '/', ..] when char.IsAsciiLetter(drive) => 3,
            ['.', '.', '/' or '\\', ..] => 3,
            ['~' or '.', '/' or '\\', ..] or ['\\', '\\', ..] => 2,
            ['/', ..] => 1,
            _ => 0,
        };
        int end = root + Characters.AlphanumericLength(text[root..]);
        while (end < text.Length && text[end] is '/' or '\\' or '.' or '-' or '~' or '+')
            end += 1 + Characters.AlphanumericLength(text[(end + 1)..]);

        var path = text[..end].TrimEnd(".-");
        if (path.Length <= root || !(Characters.StartsWord(path[root..]) || path[root] == '.'))
            return 0;
        int name = path.LastIndexOfAny('/', '\\') + 1;
        return root > 1 || (root == 1 && name > 1 && name < path.Length) || (name > 0 && HasExtension(path[name..]))
            ? path.Length
            : 0;
    }

    // "notes.txt", but not the "p.m" of "a.m./p.m".
    private static bool HasExtension(ReadOnlySpan<char> name) => name.LastIndexOf('.') is > 1 and var dot
        && name[(dot + 1)..] is { Length: >= 1 and <= 4 } extension && !extension.ContainsAnyExceptInRange('a', 'z')
        && !WordKinds.IsCommonFirst(extension);
}
