namespace CompiledHhmm.Cli.Terminals;

/// <summary>English for messages.</summary>
internal static class Wording
{
    /// <summary>A number with its noun, as in <c>1 word</c> and <c>2 words</c>.</summary>
    public static string Count(long number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";
}
