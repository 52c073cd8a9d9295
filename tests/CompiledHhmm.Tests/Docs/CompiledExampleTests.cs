using System.Text.RegularExpressions;
using CompiledHhmm.Tests.Support;
using Microsoft.CodeAnalysis;

namespace CompiledHhmm.Tests.Docs;

/// <summary>
/// Builds each page's <c>cs</c> block with the generator and its <c>pcfg</c> block, and compares what it prints with the page:
/// with a conversation if there is one, and otherwise with the comments in the code.
/// </summary>
[Collection(nameof(DocExampleTests))]
public sealed class CompiledExampleTests
{
    [Theory, InlineData("README.md"), InlineData("docs/tutorial-commands.md"), InlineData("docs/grammars.md")]
    public void The_program_prints_what_the_page_says(string page)
    {
        string[] blocks = File.ReadAllText(Path.Combine(Corpora.Checkout, page)).ReplaceLineEndings("\n").Split("```");
        string code = Block("cs\n")!, file = Regex.Match(code, @"\w+\.pcfg").Value;
        string[] talk = Block("text\n> ") is { } lines ? $"> {lines}".TrimEnd().Split('\n') : [];
        var run = GeneratorRun.Of($"using System; using System.Linq;\n{code}", new ProjectFile(file, () => Block("pcfg\n")));
        var program = new GeneratorRun(
            run.Driver, run.Project.WithOptions(run.Project.Options.WithOutputKind(OutputKind.ConsoleApplication)));

        var (keyboard, screen) = (Console.In, Console.Out);
        using var output = new StringWriter { NewLine = "\n" };
        Console.SetIn(new StringReader(string.Join('\n', talk.Where(line => line[0] == '>').Select(line => line[2..]))));
        Console.SetOut(output);
        try
        {
            program.Build().EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetIn(keyboard);
            Console.SetOut(screen);
        }

        Assert.Equal(
            talk is []
                ? Regex.Matches(code, "// (.*)").Select(comment => comment.Groups[1].Value)
                : talk.Where(line => line[0] != '>'),
            output.ToString().TrimEnd().Split('\n'));

        string? Block(string start) =>
            Array.Find(blocks, block => block.StartsWith(start, StringComparison.Ordinal))?[start.Length..];
    }
}
