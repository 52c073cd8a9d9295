using CompiledHhmm.Tests.Support;
using static CompiledHhmm.Tests.Packaging.Samples;

namespace CompiledHhmm.Tests.Packaging;

public sealed class CloneTests
{
    /// <summary>To save minutes, no large model is compiled again, and the tool is built without any.</summary>
    [GitFact]
    public void What_is_committed_is_enough_to_pack_install_and_parse()
    {
        using var feed = new Feed();
        string clone = feed.Folder.PathOf("clone");
        Programs.Run("git", "clone", "--quiet", "--depth", "1", new Uri(Corpora.Checkout).AbsoluteUri, clone);
        File.WriteAllText(Path.Combine(clone, "Chosen.slnx"), """
            <Solution>
              <Project Path="src/CompiledHhmm/CompiledHhmm.csproj" />
              <Project Path="src/CompiledHhmm.Cli/CompiledHhmm.Cli.csproj" />
            </Solution>
            """);
        feed.Pack(clone, "Chosen.slnx", "-p:WithoutEnglish=true", "-p:RunAnalyzers=false");
        Assert.Equal(Models(Corpora.Checkout), Models(clone));

        feed.Project("App", "<OutputType>Exe</OutputType>", feed.Reference("CompiledHhmm"));
        string grammar = feed.Folder.Write("App/lights.pcfg", Lights);
        feed.Folder.Write("App/Program.cs", $"""
            System.Console.WriteLine(Lights.Instance.Parse("{Order}"));

            [CompiledHhmm.CompiledGrammar("lights.pcfg")] partial class Lights;
            """);

        Assert.Equal($"{OrderTree}\n", feed.BuildAndRun("App"));
        Assert.Equal($"{OrderTree}\n", Programs.Run(feed.Tool, "parse", "--grammar", grammar, "--text", Order));

        static IEnumerable<string> Models(string checkout) =>
            Directory.GetFiles(Path.Combine(checkout, "grammars"), "*.hhmm", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(checkout, file)).Order();
    }
}
