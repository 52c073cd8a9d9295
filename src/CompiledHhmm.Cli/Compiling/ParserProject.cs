using System.Text;
using CompiledHhmm.Grammars.Loading;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Compiling;

/// <summary>
/// A throwaway project in a folder of its own. Its project files are fixed, and the grammar is copied in under a fixed
/// name, so no path of the user's is ever read as MSBuild or as C#.
/// </summary>
/// <param name="grammar">A grammar that is known to be sound, or null for the tool's English parser.</param>
/// <param name="depth">A bound in place of the grammar's own.</param>
/// <param name="cancellation">Ends the build.</param>
internal sealed class ParserProject(string? grammar, int? depth, CancellationToken cancellation) : IDisposable
{
    private const string ResourcePrefix = "compiler/", English = "CompiledHhmm.English";

    private readonly string folder = Directory.CreateTempSubdirectory("hhmm-compile-").FullName;

    /// <summary>The documentation and the assembly of a standalone parser, whose class has this full name.</summary>
    public Product[] Library(string name, string framework)
    {
        Declare(name);
        Build("build", "Library.proj", $"-p:AssemblyName={name}", $"-p:ParserFramework={framework}");
        return [.. ((string[])[$"{name}.xml", $"{name}.dll"]).Select(file => new Product(PathOf($"out/{file}"), file))];
    }

    /// <summary>A <see cref="NativeCommand"/> around the parser.</summary>
    public Product[] Executable(string name, string cpu)
    {
        if (grammar is not null)
            Declare("GrammarParser");
        else if (!File.Exists(Path.Combine(AppContext.BaseDirectory, $"{English}.dll")))
            throw new InputException("GRAMMAR", 0, "is needed, since this build has no English parser");

        string parser = grammar is null ? $"{English}.EnglishParser" : "GrammarParser";
        File.WriteAllText(PathOf("Program.cs"), $"return {typeof(NativeCommand).FullName}.Run({parser}.Instance, args);\n");
        foreach (string assembly in NativeReferences(parsesEnglish: grammar is null))
            File.Copy(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll"), PathOf($"lib/{assembly}.dll"));

        string version = typeof(Parser).Assembly.GetName().Version!.ToString(3);
        Build("publish", "Native.proj", $"-p:IlcInstructionSet={cpu}", $"-p:Version={version}");
        string extension = OperatingSystem.IsWindows() ? ".exe" : "";
        return [new Product(PathOf($"out/NativeParser{extension}"), name + extension)];
    }

    /// <summary>The assemblies that an executable is made of. The tool is not among them.</summary>
    public static IEnumerable<string> NativeReferences(bool parsesEnglish) =>
        ((Type[])[typeof(NativeCommand), typeof(Parser), typeof(System.CommandLine.Command)])
            .Select(type => type.Assembly.GetName().Name!).Concat(parsesEnglish ? [English] : []);

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private void Declare(string name)
    {
        // An @ lets a keyword be a name.
        string[] parts = [.. name.Split('.').Select(part => $"@{part}")];
        File.WriteAllText(PathOf("Parser.cs"), $"""
            {(parts.Length > 1 ? $"namespace {string.Join('.', parts[..^1])};" : "")}

            /// <summary>A parser made by <c>hhmm compile</c>.</summary>
            [global::CompiledHhmm.CompiledGrammar("{CopyGrammar(grammar!)}"{(depth is null ? "" : $", Depth = {depth}")})]
            public sealed partial class {parts[^1]};
            """);
    }

    private string CopyGrammar(string path)
    {
        if (GrammarFile.BerkeleyPair(File.Exists(path) ? path : $"{path}.grammar") is not { } pair)
            return CopyText(path, "grammar" + (GrammarFile.HandWrittenExtension(path) ?? ".hhmm"));
        CopyText(pair.Lexicon, "grammar.lexicon");
        return CopyText(pair.Rules, "grammar.grammar");
    }

    /// <summary>The compiler reads neither gzip nor every encoding that the tool does, so it gets plain UTF-8.</summary>
    private string CopyText(string path, string name)
    {
        using var copy = new StreamWriter(PathOf(name), append: false, Encoding.UTF8);
        foreach (var line in TextInput.Lines(path))
            copy.Write($"{line.Text}\n");
        return name;
    }

    private void Build(string verb, string project, params string[] properties)
    {
        var tool = typeof(ParserProject).Assembly;
        string[] names = tool.GetManifestResourceNames();
        foreach (string name in names.Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal)))
        {
            using var resource = tool.GetManifestResourceStream(name)!;
            using var file = File.Create(PathOf(name[ResourcePrefix.Length..]));
            resource.CopyTo(file);
        }

        // The SDK tells a project's language by its extension.
        File.Move(PathOf(project), PathOf("Parser.csproj"));
        Sdk.Run(folder, [verb, "Parser.csproj", "--output", "out", .. properties], cancellation);
    }

    private string PathOf(string name)
    {
        string path = Path.Combine(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }
}
