using System.CommandLine;
using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Help;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class HelpTests
{
    private static readonly RootCommand Root = App.Commands(new(Stream.Null, TextWriter.Null, TextWriter.Null));

    [Fact]
    public void The_help_of_every_command_ends_with_examples() => Assert.All(Root.Subcommands, command =>
    {
        var help = Hhmm.Run(command.Name, "--help");

        Assert.Equal(0, help.ExitCode);
        Assert.Contains($"Examples:\n  hhmm {command.Name} ", help.Out);
    });

    [Fact]
    public void Every_example_is_a_right_call() => Assert.All(Examples.All, example => Assert.Empty(Root.Parse(example).Errors));

    [Fact]
    public void Help_is_a_word_too() => Assert.Equal(Hhmm.Run("deps", "--help"), Hhmm.Run("help", "deps"));

    [Theory]
    [InlineData("deps train", "<FILE>...")]
    [InlineData("clean cross-validate", "<FILE>...")]
    [InlineData("score", "--beam")]
    [InlineData("rescore", "--decoder")]
    public void Help_offers_only_what_the_command_can_use(string command, string useless)
    {
        var help = Hhmm.Run([.. command.Split(' '), "--help"]);

        Assert.Contains($" {command} ", help.Out);
        Assert.DoesNotContain(useless, help.Out);
    }

    [BashTheory]
    [InlineData("hhmm tra", "train transform")]
    [InlineData("hhmm parse --for", "--format")]
    [InlineData("hhmm parse --preset ", "accurate balanced fast")]
    [InlineData("hhmm parse ", "")]
    public void Bash_completes_commands_options_and_values(string line, string words)
    {
        string script = $$"""
            hhmm() { "$tool" "$@"; }
            tool=$1 COMP_LINE=$2 COMP_POINT=${#2}
            read -ra COMP_WORDS <<< "$2"; [[ $2 == *' ' ]] && COMP_WORDS+=('')
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            {{Hhmm.Run("completion", "bash").Out}}
            _hhmm; echo "${COMPREPLY[*]}"
            """;
        string tool = Path.Combine(AppContext.BaseDirectory, "hhmm");

        Assert.Equal($"{words}\n", Programs.Run("bash", "-c", script, "bash", tool, line));
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class BashTheoryAttribute : TheoryAttribute
    {
        public BashTheoryAttribute() => Skip = Programs.Exists("bash") && !OperatingSystem.IsWindows() ? null : "Needs bash.";
    }
}
