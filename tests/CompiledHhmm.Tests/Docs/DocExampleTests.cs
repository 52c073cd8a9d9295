using System.Text.RegularExpressions;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Tests.Docs;

/// <summary>Runs the <c>csharp</c> and <c>sh</c> blocks of the docs. A <c>console</c> block needs more than a test has.</summary>
[Collection(nameof(DocExampleTests))]
[CollectionDefinition(nameof(DocExampleTests), DisableParallelization = true)]
public sealed partial class DocExampleTests
{
    /// <summary>What a new project imports by itself. A page's first block must name the rest, for all its blocks.</summary>
    private const string Usings = "using System; using System.Collections.Generic; using System.IO; using System.Linq; "
        + "using System.Threading; using System.Threading.Tasks;\n";

    private static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Corpora.Checkout, "docs"), "*.md")
        .Concat(Directory.GetFiles(Path.Combine(Corpora.Checkout, "src"), "README.md", SearchOption.AllDirectories))
        .Select(page => Path.GetRelativePath(Corpora.Checkout, page)).Order().Prepend("CONTRIBUTING.md").Prepend("README.md");

    public static TheoryData<string> AllPages => [.. Pages];

    public static TheoryData<string> PagesWithCode => [.. Pages.Where(page => Blocks(page, "csharp").Any())];

    public static TheoryData<string> PagesWithCommands => [.. Pages.Where(page => Blocks(page, "sh").Any())];

    [Theory, MemberData(nameof(PagesWithCode))]
    public void Code_compiles_and_prints(string page) => Assert.All(Blocks(page, "csharp"), code =>
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Concat(Directory.GetFiles(AppContext.BaseDirectory, "CompiledHhmm*.dll").Where(IsLibrary))
            .Select(path => MetadataReference.CreateFromFile(path));
        var imports = CSharpSyntaxTree.ParseText(Blocks(page, "csharp").First()).GetCompilationUnitRoot().Usings;
        var source = CSharpSyntaxTree.ParseText(Usings + imports.ToFullString() + code);
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("Example", [source], references).Emit(image);
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));

        var console = Console.Out;
        using var output = new StringWriter();
        Console.SetOut(output);
        try
        {
            System.Reflection.Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        Assert.NotEmpty(output.ToString());
    });

    [Theory, MemberData(nameof(PagesWithCommands))]
    public void Commands_succeed(string page)
    {
        using var folder = new TempFolder();
        var lines = Blocks(page, "sh")
            .SelectMany(block => block.Replace("\\\n", "").Split('\n'))
            .Where(line => !string.IsNullOrWhiteSpace(line));
        foreach (string line in lines)
        {
            string command = line.Replace("dotnet run --project src/CompiledHhmm.Cli --", "hhmm", StringComparison.Ordinal);
            string[] words =
                [.. ShellWord().Matches(command).Select(word => word.Groups["text"].Value).TakeWhile(word => word != ">")];
            Assert.Equal("hhmm", words[0]);

            // A file is the checkout's if it has one of that name, and otherwise this page's own.
            string Locate(string name) =>
                Path.Combine(Corpora.Checkout, name) is var inCheckout && Path.Exists(inCheckout)
                    ? inCheckout
                    : folder.PathOf(name);

            var outcome = Hhmm.Run([.. words.Skip(1).Select(word => FileName().IsMatch(word) ? Locate(word) : word)]);
            Assert.True(outcome.ExitCode == 0, $"{line}\n{outcome.Error}");
        }
    }

    [Fact]
    public void The_first_command_prints_what_the_README_shows()
    {
        string[] command = Blocks("README.md", "console").First().Split('"');

        Assert.Equal("dotnet run --project examples/hello -- ", command[0]);
        Assert.Equal(Blocks("README.md", "text").First(), Programs.Run(Programs.Example("Hello", command[1])));
    }

    [Theory, MemberData(nameof(AllPages))]
    public void Links_lead_somewhere(string page)
    {
        string path = Path.Combine(Corpora.Checkout, page);
        Assert.All(Link().Matches(File.ReadAllText(path)), link =>
            Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, link.Groups[1].Value)), link.Value));
    }

    private static bool IsLibrary(string path) =>
        Path.GetFileNameWithoutExtension(path).Split('.')[^1] is not ("Generator" or "Tests" or "Comparison");

    private static IEnumerable<string> Blocks(string page, string language) =>
        File.ReadAllText(Path.Combine(Corpora.Checkout, page)).ReplaceLineEndings("\n").Split("```")
            .Where(block => block.StartsWith(language + "\n", StringComparison.Ordinal))
            .Select(block => block[(language.Length + 1)..]);

    [GeneratedRegex("""
        "(?<text>[^"]*)"|'(?<text>[^']*)'|(?<text>\S+)
        """)]
    private static partial Regex ShellWord();

    [GeneratedRegex(@"^[\w/.-]+\.[a-z]{3,4}$")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
