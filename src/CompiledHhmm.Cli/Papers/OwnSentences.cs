using System.CommandLine;

namespace CompiledHhmm.Cli.Papers;

/// <summary>An experiment that is given no sentences runs as its paper did, and does not wait for standard input.</summary>
internal static class OwnSentences
{
    public static bool AreGiven(ParseResult call) =>
        call.GetValue<string>("--text") is not null || call.GetValue<string[]>("FILE") is [_, ..];
}
