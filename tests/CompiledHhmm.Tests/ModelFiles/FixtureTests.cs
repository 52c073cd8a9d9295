using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.ModelFiles;

/// <summary>A model that any release saved opens in every later one. The fixtures are never written again.</summary>
public sealed class FixtureTests
{
    private static readonly string Folder =
        Path.Combine(Corpora.Checkout, "tests", "CompiledHhmm.Tests", "ModelFiles", "Fixtures");
    private static readonly string Version1 = Path.Combine(Folder, "version1.hhmm");
    private static readonly string Version2 = Path.Combine(Folder, "version2.hhmm");
    private static readonly string Version3 = Path.Combine(Folder, "version3.hhmm");

    [Fact]
    public void Version_1_opens_whole()
    {
        var model = GrammarLoader.Plan(Version1).Model;

        Assert.Equal(("Made-up trees.", 3, 2, 15),
            (model.Card.Credit, model.Card.Depth, model.Grammars.Count, model.Rules.Count));
        Assert.NotNull(model.Spans);
        Assert.Equal(new(2e-4f, 1e-3f, 2, 0.5f), model.Card.Presets[2]);
    }

    /// <summary>Its treebank is made up. The weights are found by hashed features, so a changed feature shows here too.</summary>
    [Fact]
    public void Repair_weights_of_version_1_clean_as_they_did()
    {
        using var weights = File.OpenRead(Path.Combine(Folder, "repairs1.repairs"));
        var cleaner = SpeechCleaner.Load(GrammarLoader.Load(Path.Combine(Folder, "repairs1.hhmm")), weights);
        var cleaned = cleaner.Clean("the dog the dog saw a cat uh a bird.");

        Assert.Equal("the dog saw a bird.", cleaned.Text);
        Assert.Equal(["S", null], cleaned.Reparanda.Select(reparandum => reparandum.Category));
        Assert.Equal([1, 0.999], cleaned.Reparanda.Select(reparandum => Math.Round(reparandum.Confidence, 3)));
    }

    [Fact]
    public void Version_1_parses_as_it_did_whether_loaded_or_compiled() => AssertParses(Version1, "She bought the old zebra.",
        "(ROOT (S (NP (PRP She)) (VP (VBD bought) (NP (DT the) (JJ old) (NN zebra))) (. .)))", -34.0035);

    [Fact]
    public void Version_2_parses_as_it_did_whether_loaded_or_compiled() => AssertParses(Version2, "She bought the old zebra.",
        "(ROOT (S (NP (PRP She)) (VP (VBD bought) (NP (DT the) (JJ old) (NN zebra))) (. .)))", -19.6363);

    [Fact]
    public void Version_3_parses_as_it_did_whether_loaded_or_compiled() => AssertParses(Version3, "She bought the old zebra.",
        "(ROOT (S (NP (PRP She)) (VP (VBD bought) (NP (DT the) (JJ old) (NN zebra))) (. .)))", -16.9351, Preset.Fast);

    [Fact]
    public void A_model_is_written_in_the_oldest_version_that_holds_it() => Assert.Equal(
        ["hhmm-model 1", "hhmm-model 2", "hhmm-model 3"],
        new[] { Version1, Version2, Version3 }.Select(file => ModelWriter.Write(GrammarLoader.Plan(file).Model).Split('\n')[0]));

    private static void AssertParses(
        string file, string sentence, string tree, double logProbability, Preset preset = Preset.Exact)
    {
        var assembly = GeneratorRun.Of(
            """[CompiledHhmm.CompiledGrammar("old.hhmm")] partial class Old;""",
            new ProjectFile("old.hhmm", GrammarLoader.Plan(file).Model)).Build();

        Assert.All([GrammarLoader.Load(file), GeneratorRun.Instance(assembly, "Old")], parser =>
        {
            var parse = parser.Parse(sentence, preset);
            Assert.Equal(tree, parse.ToString());
            Assert.Equal(logProbability, parse.LogProbability, 1e-3);
        });
    }
}
