using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Tests.Stores;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Generator;

public class SnapshotTests
{
    private const string Source = """
        namespace Pets;

        [CompiledHhmm.CompiledGrammar("tiny.hhmm")]
        public partial class TinyParser;
        """;

    private static readonly string Tiny = ModelWriter.Write(TestModels.Tiny);

    [Fact]
    public Task Tiny_grammar() => Verify(GeneratorRun.Of(Source, File(Tiny)).Driver);

    [Fact]
    public Task Counted_model()
    {
        // The real lexicon has every class of unknown words, which would fill the snapshot.
        var model = Counted.Of((3, "(S (N dogs) (VP (V chase) (N cats)))"), (1, "(S (N cats) (VP (V chase)))"));
        var (forms, entries, _) = model.Lexicon;
        var words = model.Lexicon with { Forms = [.. forms.TakeLast(3)], Entries = [.. entries.TakeLast(3)] };
        return Verify(GeneratorRun.Of(Source, new ProjectFile("tiny.hhmm", model with { Lexicon = words })).Driver);
    }

    [Fact]
    public Task HHMM001() => Diagnostic(Source, File(Tiny, "not-tiny.hhmm"));

    [Fact]
    public Task HHMM002() => Diagnostic(Source, File(Tiny, "old/tiny.hhmm"), File(Tiny, "new/tiny.hhmm"));

    [Fact]
    public Task HHMM003() => Diagnostic(Source.Replace("partial ", ""), File(Tiny));

    [Fact]
    public Task HHMM004() => Diagnostic(Source, File("\n(S (N dogs) (V bark))"));

    [Fact]
    public Task HHMM005() => Diagnostic(Source, File("hhmm-model 999"));

    [Fact]
    public Task HHMM006() => Diagnostic(Source, File(Tiny[..Tiny.IndexOf("depth:", StringComparison.Ordinal)]));

    [Fact]
    public Task HHMM007() => Diagnostic(Source, File(ModelEdits.Reseal(Tiny.Replace("depth: 2", "depth: 0"))));

    [Fact]
    public Task HHMM008() =>
        Diagnostic(Source, new ProjectFile("tiny.hhmm", TestModels.Plain(depth: 1, "S -> A B", "B -> B A", "A -> a")));

    [Fact]
    public Task HHMM009() => Diagnostic(Source, new ProjectFile("tiny.hhmm", () => throw new IOException("the disk is gone")));

    private static ProjectFile File(string text, string path = "tiny.hhmm") => new(path, () => text);

    private static SettingsTask Diagnostic(string source, params ProjectFile[] files)
    {
        var run = GeneratorRun.Of(source, files);
        Assert.Empty(run.Result.GeneratedSources);
        return Verify(Assert.Single(run.Diagnostics).ToString());
    }
}
