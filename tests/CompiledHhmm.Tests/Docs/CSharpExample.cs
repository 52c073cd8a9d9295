using CompiledHhmm.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Tests.Docs;

/// <summary>Builds a block as a console program that has every package and the source generator, and runs it.</summary>
internal static class CSharpExample
{
    /// <summary>What a new project imports by itself.</summary>
    private const string ImplicitUsings = "using System; using System.Collections.Generic; using System.IO; "
        + "using System.Linq; using System.Threading; using System.Threading.Tasks;\n";

    /// <summary>A block may repeat a <c>using</c> of the page's first, and need not document its public members.</summary>
    private static readonly string[] Tolerated = ["CS0105", "CS1591"];

    private static readonly MetadataReference[] Libraries =
    [
        .. Directory.GetFiles(AppContext.BaseDirectory, "CompiledHhmm.*.dll")
            .Where(path => Path.GetFileNameWithoutExtension(path).Split('.')[^1]
                is not ("Generator" or "CodeFixes" or "Tests" or "Comparison"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static string UsingsOf(string code) => CSharpSyntaxTree.ParseText(code).GetCompilationUnitRoot().Usings.ToFullString();

    /// <summary>What the screen shows when the program has read these lines, which appear there after <c>&gt;</c>.</summary>
    public static string Run(string code, IEnumerable<string> typed)
    {
        var files = Directory.GetFiles(".").Select(path => new ProjectFile(Path.GetFileName(path), () => File.ReadAllText(path)));
        var library = GeneratorRun.Of(ImplicitUsings + code, [.. files]);
        var options = library.Project.Options.WithOutputKind(OutputKind.ConsoleApplication);
        var program = new GeneratorRun(library.Driver, library.Project.WithOptions(options).AddReferences(Libraries));

        var (input, output) = (Console.In, Console.Out);
        using var screen = new StringWriter { NewLine = "\n" };
        using var keyboard = new Keyboard(new Queue<string>(typed), screen);
        Console.SetIn(keyboard);
        Console.SetOut(screen);
        try
        {
            program.Build(Tolerated).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetIn(input);
            Console.SetOut(output);
        }

        return screen.ToString();
    }

    private sealed class Keyboard(Queue<string> lines, TextWriter screen) : TextReader
    {
        public override string? ReadLine()
        {
            if (lines.TryDequeue(out string? line))
                screen.WriteLine($"> {line}");
            return line;
        }
    }
}
