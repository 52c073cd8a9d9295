using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using CompiledHhmm.Tests.Support;
using static CompiledHhmm.Tests.Packaging.Samples;

namespace CompiledHhmm.Tests.Packaging;

[Collection(nameof(PackedCheckout))]
public sealed class StandaloneTests(PackedCheckout packed)
{
    /// <summary>Windows allows all of this in a name, and MSBuild, C# or a shell would each read some of it as code.</summary>
    private const string Awkward = "ü $(Foo); @(Bar) 100%3B & 'x' `y` {z}";

    private readonly Feed feed = packed.Feed;

    [Fact]
    public void Two_standalone_parsers_serve_one_app()
    {
        // The first is made by the property, in a project whose settings and names are as unlike ours as can be.
        feed.Project("Home", """
            <StandaloneParser>true</StandaloneParser>
            <Nullable>disable</Nullable>
            <ImplicitUsings>disable</ImplicitUsings>
            <LangVersion>10</LangVersion>
            <AnalysisLevel>latest-recommended</AnalysisLevel>
            <NoWarn>CA1050;CA1711</NoWarn>
            <GenerateDocumentationFile>true</GenerateDocumentationFile>
            """, feed.Reference("CompiledHhmm"));
        feed.Folder.Write("Home/lights.pcfg", Lights);
        feed.Folder.Write("Home/Lights.cs", """
            global using System.Timers;

            /// <summary>Parses orders.</summary>
            [CompiledHhmm.CompiledGrammar("lights.pcfg")]
            public sealed partial class Lights { }

            internal sealed class Math { }
            internal sealed class Column { }
            internal sealed class Vector { }
            internal sealed class List<T> { }
            """);

        // The second is made by the installed tool, for .NET 8.
        string grammar = feed.Folder.Write($"{Awkward}/{Awkward}.pcfg", Sums), made = feed.Folder.PathOf($"{Awkward}/new/dir");
        File.WriteAllText(grammar, Sums, Encoding.Unicode);
        string[] options = ["--name", "my.class.Sums", "--framework", "net8.0", "--depth", "2"];
        Assert.Equal(
            $"{Path.Combine(made, "my.class.Sums.xml")}\n{Path.Combine(made, "my.class.Sums.dll")}\n",
            Programs.Run(feed.Tool, ["compile", grammar, "-o", made, .. options]));
        File.Copy(Path.Combine(made, "my.class.Sums.dll"), feed.Folder.PathOf("my.class.Sums.dll"));

        feed.Project("Both", "<OutputType>Exe</OutputType>", """
            <ProjectReference Include="../Home/Home.csproj" />
            <Reference Include="../my.class.Sums.dll" Aliases="sums" />
            """);
        feed.Folder.Write("Both/Program.cs", $"""
            extern alias sums;

            CompiledHhmm.Tree order = Lights.Instance.Parse("{Order}", CompiledHhmm.Preset.Fast).Tree;
            sums::CompiledHhmm.Tree sum = sums::my.@class.Sums.Instance.Parse("{Sum}").Tree;
            System.Console.WriteLine(order + "\n" + sum);
            """);

        Assert.Equal($"{OrderTree}\n{SumTree}\n", feed.BuildAndRun("Both"));
        Assert.All(["Both/bin/Home.dll", "Both/bin/my.class.Sums.dll"], name =>
        {
            using var image = new PEReader(File.OpenRead(feed.Folder.PathOf(name)));
            var metadata = image.GetMetadataReader();
            string[] references =
                [.. metadata.AssemblyReferences.Select(each => metadata.GetString(metadata.GetAssemblyReference(each).Name))];
            Assert.Contains("System.Runtime", references);
            Assert.All(references, reference => Assert.True(IsBaseClassLibrary(reference), reference));
        });

        feed.Dotnet("publish", "Home", "-c", "Debug", "--no-restore", "-o", "published");
        Assert.Equal(["Home.dll"], Directory.GetFiles(feed.Folder.PathOf("published"), "*.dll").Select(Path.GetFileName));

        static bool IsBaseClassLibrary(string name) =>
            File.Exists(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, $"{name}.dll"));
    }

    [LinkerFact]
    public void The_installed_tool_makes_a_native_executable()
    {
        string grammar = feed.Folder.Write($"{Awkward}/voice \u00e9 orders.pcfg", Lights);
        string folder = feed.Folder.PathOf($"{Awkward}/native");

        string program = Programs.Run(feed.Tool, "compile", grammar, "--native", "-o", folder).TrimEnd('\n');

        Assert.Equal([program], Directory.GetFiles(folder));
        Assert.Equal("parse-voice-\u00e9-orders", Path.GetFileNameWithoutExtension(program));
        Assert.Equal(
            $"{OrderTree}\n\n{OrderTree}\n", Programs.Run(new ProcessStartInfo(program, "--tokenized"), $"{Order}\n\n{Order}"));
    }

    [LinkerFact]
    public void The_installed_tool_makes_the_native_English_parser()
    {
        const string Text = $"{Sentence} Dr. Lee didn't say why.";

        Assert.Equal(Hhmm.Pipe(Text, "parse").Out, Programs.Run(new ProcessStartInfo(packed.NativeEnglish), Text));
    }
}
