using System.CommandLine;
using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Help;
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
    public void Every_example_is_a_right_call() => Assert.All(Examples.All, example =>
        Assert.Empty(Root.Parse(example, new ParserConfiguration { ResponseFileTokenReplacer = null }).Errors));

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
}
