using System.Diagnostics;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class CompletionTests : IDisposable
{
    /// <summary>Starts a shell in a pseudo-terminal, types each line and a Tab, and echoes what the line became.</summary>
    private const string Typist = """
        zmodload zsh/zpty
        zpty shell "$1"
        zpty -w shell "source <(hhmm completion $2); bindkey -e"
        for line in "${@[3,-1]}"; do
          zpty -w shell "$line"$'\t\C-a'"echo >> typed "
        done
        zpty -w shell exit
        while zpty -r shell screen; do :; done
        cat typed
        """;

    private static readonly (string Typed, string Completed)[] Lines =
    [
        ("hhmm meas", "hhmm measures"),
        ("hhmm parse --tok", "hhmm parse --tokenized"),
        ("hhmm parse --preset b", "hhmm parse --preset balanced"),
        ("hhmm parse --format=j", "hhmm parse --format=json"),
        ("hhmm parse art", "hhmm parse article.txt"),
        ("hhmm parse --grammar=art", "hhmm parse --grammar=article.txt"),
    ];

    private readonly TempFolder folder = new();

    public CompletionTests() => folder.Write("article.txt", "");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("hhmm parse --preset ", "accurate balanced fast")]
    [InlineData("hhmm parse --preset=", "--preset=accurate --preset=balanced --preset=fast")]
    [InlineData("hhmm  parse --text \"a b\" --for", "--format")]
    [InlineData("hhmm parse ", "")]
    public void The_tool_offers_whole_words(string line, string words) =>
        Assert.Equal(words, Hhmm.Run("completion", "bash", "--line", line).Out.Trim().Replace('\n', ' '));

    [ProgramFact("zsh")]
    public void Tab_completes_in_zsh() => AssertTyped("zsh -f -i", "zsh");

    [ProgramFact("zsh", "bash")]
    public void Tab_completes_in_bash() => AssertTyped("bash --norc -i", "bash");

    [ProgramFact("fish")]
    public void Fish_completes()
    {
        const string Script = "hhmm completion fish | source; for line in $argv; complete -C $line; end";

        Assert.Equal(
            Lines.Select(line => line.Completed.Split(' ')[^1]),
            Run("fish", ["--no-config", "-c", Script, .. Lines.Select(line => line.Typed)]));
    }

    private void AssertTyped(string command, string shell) => Assert.Equal(
        Lines.Select(line => line.Completed),
        Run("zsh", ["-f", "-c", Typist, "zsh", command, shell, .. Lines.Select(line => line.Typed)]));

    private string[] Run(string shell, string[] arguments) => Programs.Run(new ProcessStartInfo(shell, arguments)
    {
        WorkingDirectory = folder.Root,
        Environment =
        {
            ["PATH"] = $"{AppContext.BaseDirectory}{Path.PathSeparator}{Environment.GetEnvironmentVariable("PATH")}",
            ["HOME"] = folder.Root,
            ["TERM"] = "xterm",
        },
    }).TrimEnd().Split('\n');
}
