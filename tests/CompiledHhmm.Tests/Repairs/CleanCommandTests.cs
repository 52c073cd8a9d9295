using System.Text.Json;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Repairs;

public sealed class CleanCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void Each_line_in_gives_one_line_out()
    {
        var outcome = Hhmm.Pipe("i saw the the dog\n\num\nIt was very very good .\n", "clean", "--tokenized");
        Assert.Equal(new(0, "i saw the dog\n\n\nIt was very very good .\n", ""), outcome);
    }

    [Fact]
    public void Fillers_are_added_to_the_English_ones_or_replace_them()
    {
        Assert.Equal("we left\n", Hhmm.Pipe("hmm we uh eh left", "clean", "--filler", "hmm,eh").Out);
        Assert.Equal("we uh left\n", Hhmm.Pipe("hmm we uh left", "clean", "--filler", "hmm", "--no-default-fillers").Out);
        Assert.Contains("must have a word", Hhmm.Pipe("a", "clean", "--filler", "...").Error);
    }

    [Fact]
    public void Json_has_the_spans()
    {
        const string Source = "Um, take the red, sorry, the \"blue\" one.";
        var json = JsonDocument.Parse(Hhmm.Run("clean", "--format", "json", "--text", Source).Out).RootElement;
        IEnumerable<string> Spans(string kind) => json.GetProperty(kind).EnumerateArray()
            .Select(span => Source[span.GetProperty("start").GetInt32()..span.GetProperty("end").GetInt32()]);

        Assert.Equal("Take the \"blue\" one.", json.GetProperty("text").GetString());
        Assert.Equal(["the red"], Spans("reparanda"));
        Assert.Equal(["Um", "sorry"], Spans("fillers"));
    }

    [Fact]
    public void A_trained_model_is_repeatable_and_cleans_its_own_language()
    {
        string treebank = Treebank(), first = folder.PathOf("first.hhmm"), second = folder.PathOf("second.hhmm");
        Assert.Equal(0, Hhmm.Run("clean", "train", treebank, "--cycles", "0", "--threads", "1", "-o", first).ExitCode);
        Assert.Equal(0, Hhmm.Run("clean", "train", treebank, "--cycles", "0", "--threads", "2", "-o", second).ExitCode);
        Assert.Equal(File.ReadAllBytes(folder.PathOf("first.repairs")), File.ReadAllBytes(folder.PathOf("second.repairs")));
        string[] clean = ["clean", "--grammar", first, "--text", "der hund sieht den den mann"];
        Assert.Equal(new(0, "der hund sieht den mann\n", ""), Hhmm.Run(clean));

        File.WriteAllText(folder.PathOf("first.repairs"), "hhmm-repairs 1\nshort");
        Assert.Contains("first.repairs: the repair weights are truncated or damaged", Hhmm.Run(clean).Error);
        File.Delete(folder.PathOf("first.repairs"));
        Assert.Contains("so the English weights are used", Hhmm.Run(clean).Error);
    }

    [Fact]
    public void Cross_validation_scores_every_edited_word()
    {
        var outcome = Hhmm.Run("clean", "cross-validate", Treebank(), "--cycles", "0", "--folds", "2");
        Assert.Contains("as written\trepeated word\t12\t100.0\t100.0\t100.0\t", outcome.Out);
        Assert.Contains("as recognised\twhole model\t12\t100.0\t100.0\t100.0\t", outcome.Out);
    }

    [Fact]
    public void A_treebank_without_repairs_is_refused()
    {
        var outcome = Hhmm.Run("clean", "train", folder.Write("prose.mrg", "(S (NN word))"), "-o", folder.PathOf("no.hhmm"));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("prose.mrg: holds no speech", outcome.Error);
    }

    public void Dispose() => folder.Dispose();

    /// <summary>Thirty-six sentences, of which every third repeats an article.</summary>
    private string Treebank()
    {
        string[] nouns = ["hund", "mann", "baum"], verbs = ["sieht", "sucht", "malt", "kennt"];
        var sentences = nouns.SelectMany(subject => nouns.SelectMany(thing => verbs.Select(verb => (subject, verb, thing))));
        return folder.Write("speech.mrg", string.Join('\n', sentences.Select((words, index) =>
            $"(S (NP (DT der) (NN {words.subject})) (VP (VB {words.verb}) {(index % 3 == 0 ? "(EDITED (NP-UNF (DT den)))" : "")}"
            + $" (NP (DT den) (NN {words.thing}))))")));
    }
}
