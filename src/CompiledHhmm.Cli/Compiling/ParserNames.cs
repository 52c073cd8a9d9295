using System.Text.RegularExpressions;

namespace CompiledHhmm.Cli.Compiling;

/// <summary>The names of what <c>hhmm compile</c> makes. Only the name of a class ever reaches MSBuild or C#.</summary>
internal static partial class ParserNames
{
    /// <summary>The generated files' names add to a class's name, and file systems allow 255 bytes.</summary>
    private const int MostInName = 64, MostInStem = 48;

    public static bool IsClass(string name) => name.Length <= MostInName && DottedName().IsMatch(name);

    public static bool IsFile(string name) => name.Length <= MostInName
        && name.Trim('.', ' ').Length > 0 && name.IndexOfAny(Path.GetInvalidFileNameChars()) < 0;

    /// <summary><c>voice commands.pcfg</c> gives <c>VoiceCommandsParser</c>.</summary>
    public static string Class(string grammar)
    {
        string name = string.Concat(Words(grammar).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return $"{(name is [var first, ..] && char.IsLetter(first) ? "" : "Grammar")}{name}Parser";
    }

    /// <summary><c>voice commands.pcfg</c> gives <c>parse-voice-commands</c>.</summary>
    public static string Executable(string? grammar) => string.Join('-', ["parse", .. Words(grammar ?? "english")]);

    /// <summary><c>voice commands.pcfg</c> gives <c>voice-commands</c>.</summary>
    public static string Stem(string grammar) => string.Join('-', Words(grammar).DefaultIfEmpty("grammar"));

    private static IEnumerable<string> Words(string path)
    {
        bool isPacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        string stem = Path.GetFileNameWithoutExtension(isPacked ? path[..^3] : path);
        return Word().Matches(stem[..Math.Min(stem.Length, MostInStem)]).Select(word => word.Value);
    }

    [GeneratedRegex(@"[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\A[\p{L}_][\p{L}\p{Nd}\p{Mn}\p{Mc}_]*(\.[\p{L}_][\p{L}\p{Nd}\p{Mn}\p{Mc}_]*)*\z")]
    private static partial Regex DottedName();
}
