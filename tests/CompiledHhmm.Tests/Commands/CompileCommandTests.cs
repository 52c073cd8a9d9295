using System.Text;
using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Compiling;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.English;
using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;
using CsCheck;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Tests.Commands;

/// <summary>All that needs no build. <see cref="StandaloneTests"/> builds with the installed tool.</summary>
public sealed class CompileCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Name a grammar")]
    [InlineData("--depth needs a grammar", "--native", "--depth", "2")]
    [InlineData("--cpu needs --native", "a.pcfg", "--cpu", "x86-64-v3")]
    [InlineData("--framework does not go", "a.pcfg", "--native", "--framework", "net8.0")]
    [InlineData("name of a class", "a.pcfg", "--name", "A;B=$(C)")]
    [InlineData("name of a class", "a.pcfg", "--name", "A\n")]
    [InlineData("name of a class", "a.pcfg", "--name", "A..B")]
    [InlineData("without a folder", "a.pcfg", "--native", "--name", "../up")]
    [InlineData("without a folder", "a.pcfg", "--native", "--name", "..")]
    public void A_wrong_call_is_explained(string message, params string[] arguments)
    {
        var outcome = Hhmm.Run(["compile", "-o", folder.PathOf("out"), .. arguments]);

        Assert.Equal(ExitCode.WrongCall, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void A_fault_is_reported_in_the_users_file_and_nothing_is_written()
    {
        string grammar = folder.Write("my lights.pcfg", "Command -> 'turn' State\n\nState -> Onn | 'off'\n");

        var outcome = Hhmm.Run("compile", grammar, "-o", folder.PathOf("out"));

        Assert.Equal(ExitCode.Failure, outcome.ExitCode);
        Assert.StartsWith($"hhmm: {grammar}:3:10: ", outcome.Error);
        Assert.False(Path.Exists(folder.PathOf("out")));
    }

    [Fact]
    public void A_file_in_the_way_of_the_folder_is_found_before_the_build()
    {
        string grammar = folder.Write("lights.pcfg", Samples.Lights);

        var outcome = Hhmm.Run("compile", grammar, "-o", Path.Combine(grammar, "out"));

        Assert.Equal(ExitCode.Failure, outcome.ExitCode);
        Assert.Equal($"hhmm: --output: '{grammar}' is a file: name a folder to write to\n", outcome.Error);
    }

    [Theory]
    [InlineData("dir/voice commands.pcfg", "VoiceCommandsParser", "parse-voice-commands")]
    [InlineData("english.hhmm.gz", "EnglishParser", "parse-english")]
    [InlineData("2024.pcfg", "Grammar2024Parser", "parse-2024")]
    [InlineData("$().pcfg", "GrammarParser", "parse")]
    public void Names_come_from_the_grammar(string grammar, string type, string executable) =>
        Assert.Equal((type, executable), (ParserNames.Class(grammar), ParserNames.Executable(grammar)));

    [Fact]
    public void A_file_of_any_name_gives_usable_names()
    {
        var files = Gen.String[Gen.OneOf(Gen.Char, Gen.Char["aZ9 .-;$\u0301"]), 0, 90].Select(stem => $"{stem}.pcfg");
        files.ForAll(2000, file =>
        {
            string name = ParserNames.Class(file);
            Assert.True(ParserNames.IsClass(name) && SyntaxFacts.IsValidIdentifier(name), name);
            Assert.True(ParserNames.IsFile(ParserNames.Executable(file)), file);
        });
    }

    [Theory]
    [InlineData]
    [InlineData("--tokenized", "--threads", "3")]
    [InlineData("--tokenized", "--format", "json")]
    [InlineData("--format", "json", "--preset", "fast")]
    public void A_native_parser_writes_what_the_tool_writes(params string[] arguments)
    {
        const string Text = "It works . Dr. Lee\r\n\r\ndidn't say why .\n  \nThe end";
        string grammar = folder.Write("lights.pcfg", Samples.Lights), orders = $"{Samples.Order}\n\nturn up the fan\n";

        Assert.Equal(Hhmm.Pipe(Text, ["parse", .. arguments]).Out, Native(EnglishParser.Instance, Text, arguments).Out);
        var tool = Hhmm.Pipe(orders, ["parse", "--grammar", grammar, .. arguments]);
        var native = Native(GrammarLoader.Load(grammar), orders, arguments);
        Assert.Equal((ExitCode.Failure, tool.Out), (native.ExitCode, native.Out));
        Assert.Contains("outside the grammar", native.Error);
    }

    [Fact]
    public void Raw_lines_give_one_line_each() => Assert.Equal(
        $"{Samples.SentenceTree}\n\n{EnglishParser.Instance.Parse("Go. Don't stop.")}\n",
        Native(EnglishParser.Instance, $"{Samples.Sentence}\n\nGo. Don't stop.", "--lines").Out);

    [Theory]
    [InlineData(ExitCode.WrongCall, "Unrecognized option '--tokenised'", "--tokenised")]
    [InlineData(ExitCode.WrongCall, "not both", "--tokenized", "--lines")]
    [InlineData(ExitCode.Failure, "absent.txt: there is no such file", "absent.txt")]
    public void A_native_parser_explains_its_faults(int exitCode, string message, params string[] arguments)
    {
        var outcome = Native(EnglishParser.Instance, "", arguments);

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true, "CompiledHhmm.English")]
    public void A_native_parser_is_given_neither_the_tool_nor_another_model(bool parsesEnglish, params string[] models) =>
        Assert.Equal(
            ["CompiledHhmm.Cli.Common", "CompiledHhmm", "System.CommandLine", .. models],
            ParserProject.NativeReferences(parsesEnglish));

    private static Hhmm.Outcome Native(Parser parser, string input, params string[] arguments)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(input));
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var terminal = new Terminal(stream, output, error);
        int exitCode = Cli.Help.CommandRunner.Run(new NativeCommand(parser, terminal), "parse-it", arguments, terminal);
        return new(exitCode, output.ToString(), error.ToString());
    }
}
