using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Importing;
using CompiledHhmm.Tests.Support;
using static CompiledHhmm.Tests.Packaging.Samples;

namespace CompiledHhmm.Tests.Packaging;

[Collection(nameof(PackedCheckout))]
public sealed class PackageTests(PackedCheckout packed)
{
    private readonly Feed feed = packed.Feed;

    [Fact]
    public void Each_library_and_model_is_packed_with_its_papers()
    {
        string[] libraries =
            ["CompiledHhmm", "CompiledHhmm.Documents", "CompiledHhmm.Grammars", "CompiledHhmm.Semantics", "CompiledHhmm.Speech"];
        string[] models = [.. Directory.GetDirectories(Path.Combine(Corpora.Checkout, "grammars"), "English*")
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj")).Select(file => Path.GetFileNameWithoutExtension(file))];
        string[] all = [.. libraries, .. models, "CompiledHhmm.Training", "CompiledHhmm.Cli"];
        Assert.Equal(all.Select(feed.PackageFile).Order(), Directory.GetFiles(feed.Folder.PathOf("feed"), "*.nupkg").Order());

        Assert.All(all, id =>
        {
            using var package = ZipFile.OpenRead(feed.PackageFile(id));
            var files = package.Entries.Select(entry => entry.FullName).ToHashSet();
            Assert.Superset(new HashSet<string> { "README.md", "LICENSE" }, files);
            bool isTool = id == "CompiledHhmm.Cli";
            string[] ofSemantics = isTool || id == "CompiledHhmm.Semantics" ? ["credits/Pronouns.md", "credits/Scope.md"] : [];
            Assert.Superset(ofSemantics.ToHashSet(), files);
            Assert.Equal(isTool ? models.Length : models.Count(id.Equals), files.Except(ofSemantics).Count(IsCredit));
            Assert.Equal(libraries.Contains(id) || models.Contains(id), files.Contains($"lib/net8.0/{id}.dll"));
            Assert.Equal(libraries.Contains(id) || id == "CompiledHhmm.Training", files.Contains($"lib/net10.0/{id}.dll"));
            Assert.Equal(
                files.Contains($"lib/net10.0/{id}.dll"), File.Exists(Path.ChangeExtension(feed.PackageFile(id), "snupkg")));
            Assert.DoesNotContain(files, file => Path.GetExtension(file) == ".hhmm");

            using var manifest = package.GetEntry($"{id}.nuspec")!.Open();
            var needs = XDocument.Load(manifest).Descendants().Where(element => element.Name.LocalName == "dependency");
            Assert.Equal(id is not ("CompiledHhmm" or "CompiledHhmm.Cli"), needs.Any());
            Assert.All(
                needs.Where(need => ((string)need.Attribute("id")!).StartsWith("CompiledHhmm", StringComparison.Ordinal)),
                need => Assert.Equal($"[{feed.Version}]", (string?)need.Attribute("version")));
        });

        using var english = ZipFile.OpenRead(feed.PackageFile("CompiledHhmm.English"));
        using var credit = new StreamReader(english.GetEntry("credits/English.md")!.Open());
        Assert.Contains("American National Corpus", credit.ReadToEnd());

        static bool IsCredit(string file) => file.StartsWith("credits/", StringComparison.Ordinal);
    }

    [Fact]
    public void Each_package_has_a_readme_of_its_own_and_no_path_of_the_build()
    {
        HashSet<string> readmes = [];
        string checkout = Corpora.Checkout + Path.DirectorySeparatorChar;
        foreach (string file in Directory.GetFiles(feed.Folder.PathOf("feed")))
        {
            using var package = ZipFile.OpenRead(file);
            foreach (var entry in package.Entries)
            {
                using var bytes = new MemoryStream();
                entry.Open().CopyTo(bytes);
                var content = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
                Assert.True(content.IndexOf(Encoding.UTF8.GetBytes(checkout)) < 0, $"{file}: {entry}");
                Assert.True(content.IndexOf(Encoding.Unicode.GetBytes(checkout)) < 0, $"{file}: {entry}");
                Assert.True(entry.FullName != "README.md" || readmes.Add(Encoding.UTF8.GetString(content)), file);
            }
        }

        Assert.NotEmpty(readmes);
    }

    [Fact]
    public void NuGet_refuses_a_framework_that_is_too_old()
    {
        feed.Project("Standard", "<DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>",
            feed.Reference("CompiledHhmm"), "netstandard2.1");

        Assert.Contains("NU1202", Programs.Run(feed.Command("restore", "Standard"), exitCode: 1));
    }

    [Fact]
    public void One_reference_and_an_attribute_for_each_grammar_are_enough()
    {
        feed.Project("Own", "<OutputType>Exe</OutputType>", $"""
            {feed.Reference("CompiledHhmm")}
            <AdditionalFiles Include="./lights.pcfg;../elsewhere/sums.pcfg" />
            """);
        feed.Folder.Write("Own/lights.pcfg", Lights);
        feed.Folder.Write("elsewhere/sums.pcfg", Sums);
        feed.Folder.Write("Own/an export; 100%/cats.grammar", BerkeleyTests.Rules);
        feed.Folder.Write("Own/an export; 100%/cats.lexicon", BerkeleyTests.Words);
        string model = feed.Folder.PathOf("Own/small.hhmm");
        File.Copy(Path.Combine(Corpora.Checkout, "benchmarks/CompiledHhmm.Benchmarks/Small/small.hhmm"), model);

        // If these were taken too, the name would be ambiguous.
        feed.Folder.Write("Own/bin/lights.pcfg", Sums);
        feed.Folder.Write("Own/obj/lights.pcfg", Sums);
        feed.Folder.Write("Own/Program.cs", $"""
            using CompiledHhmm;
            using static System.Console;

            WriteLine(Lights.Instance.Parse("{Order}"));
            WriteLine(Sums.Instance.Parse("{Sum}"));
            WriteLine(Cats.Instance.Parse("chase mice"));
            WriteLine(Small.Instance.Parse("{Sentence}"));

            [CompiledGrammar("lights.pcfg")] partial class Lights;
            [CompiledGrammar("sums.pcfg")] partial class Sums;
            [CompiledGrammar("cats.grammar")] partial class Cats;
            [CompiledGrammar("small.hhmm")] partial class Small;
            """);

        Assert.Equal(
            $"{OrderTree}\n{SumTree}\n(ROOT (S (VP (V chase) (NP (N mice)))))\n"
            + Hhmm.Run("parse", "--grammar", model, "--text", Sentence).Out,
            feed.BuildAndRun("Own"));

        string listed = feed.Dotnet("msbuild", "Own", "-getItem:AdditionalFiles", "-p:EnableDefaultGrammarItems=false");
        Assert.Contains("sums.pcfg", listed);
        Assert.DoesNotContain("small.hhmm", listed);
    }

    [Fact]
    public void English_the_loader_and_the_generator_run_on_dotnet_8()
    {
        const string Text = "Dr. Lee of the U.S. didn't visit www.example.org. Zorblings, he said, quibbled e.g. about 3.5%.";
        feed.Project(
            "Old",
            "<OutputType>Exe</OutputType>",
            feed.Reference("CompiledHhmm.English") + feed.Reference("CompiledHhmm.Grammars"),
            "net8.0");
        feed.Folder.Write("Old/lights.pcfg", Lights);
        feed.Folder.Write("Old/sums.pcfg", Sums);
        feed.Folder.Write("Old/Program.cs", $"""
            using CompiledHhmm;
            using static System.Console;

            WriteLine(System.Environment.Version.Major);
            WriteLine(Lights.Instance.Parse("{Order}"));
            WriteLine(CompiledHhmm.Grammars.GrammarLoader.Load("Old/sums.pcfg").Parse("{Sum}"));
            foreach (var parse in CompiledHhmm.English.EnglishParser.Instance.ParseText("{Text}"))
                WriteLine(parse);

            [CompiledGrammar("lights.pcfg")] partial class Lights;
            """);

        Assert.Equal(
            $"8\n{OrderTree}\n{SumTree}\n{string.Join('\n', EnglishParser.Instance.ParseText(Text))}\n",
            feed.BuildAndRun("Old", "--self-contained", "--use-current-runtime"));
        Assert.InRange(new FileInfo(feed.Folder.PathOf("Old/bin/Old.dll")).Length, 1, 1 << 20);
    }

    [Fact]
    public void The_installed_tool_parses() =>
        Assert.Equal($"{SentenceTree}\n", Programs.Run(feed.Tool, "parse", "--text", Sentence));
}
