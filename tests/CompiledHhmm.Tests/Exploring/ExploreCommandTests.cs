using System.Text.Json.Nodes;
using CompiledHhmm.Cli.Exploring;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Exploring;

public sealed class ExploreCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Page => folder.PathOf("page.html");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_page_holds_the_librarys_numbers_and_refers_to_nothing_else()
    {
        Hhmm.Pipe("Dogs bark. Cats sleep.", "explore", "-o", Page);
        var state = EnglishParser.Instance.Begin().Advance("Cats").Advance("sleep");
        var word = Data()[1]!["words"]![1]!;

        Assert.Equal(state.Surprisal, (double)word["surprisal"]!, 0.01);
        Assert.Equal(state.Stores(1)[0].Probability, (double)word["stores"]![0]!["probability"]!, 0.001);
        Assert.Equal(state.Predict(1)[0].Text, (string?)word["next"]![0]!["text"]);
        Assert.DoesNotMatch(@"\b(src|href)=|url\(|@import|\{\{", File.ReadAllText(Page));
    }

    [Fact]
    public void Text_cannot_leave_the_data()
    {
        Hhmm.Run("explore", "-o", Page, "--tokenized", "--text", "</script> <!-- a\u2028b \ud800");

        var words = Data()[0]!["words"]!.AsArray();
        Assert.Equal(["</script>", "<!--", "a", "b", "\ufffd"], words.Select(word => (string?)word!["text"]));
        Assert.DoesNotContain("<!--", File.ReadAllText(Page));
        Assert.DoesNotContain('\u2028', File.ReadAllText(Page));
    }

    [Fact]
    public void The_winner_is_traced_back_through_a_garden_path()
    {
        using var grammar = GardenPath.Grammar();
        var flow = StoreFlow.Of(Read(grammar.Parser.Begin(Preset.Exact), GardenPath.Sentence));
        var winners = flow.ConvertAll(stores => Assert.Single(stores, store => store.Wins));

        Assert.Equal(["NP/VBN", "S/REST", "S/.", ""], winners.Select(store => string.Join(' ', store.Signs)));
        Assert.Equal([-1, 1, 1, 0], winners.Select(store => store.Parent));
        Assert.InRange(winners[1].Probability, 0.01, 0.1);
        Assert.Equal(("S/.", 0), (string.Join(' ', flow[1][0].Signs), flow[1][0].Parent));
    }

    [Fact]
    public void A_store_is_found_however_far_down_it_ranks()
    {
        var word = Read(EnglishParser.Instance.Begin(), "The government plans to raise taxes")[^1];
        var (probability, history) = word.State.Histories(12)[11];
        var found = word.Find(history[^1])!.Value;

        Assert.Equal(probability, found.Probability);
        Assert.Equal(history, found.History);
        Assert.Null(word.Find([new("No", "Such")]));
    }

    [Fact]
    public void A_word_that_is_passed_over_has_no_surprisal_and_keeps_the_stores()
    {
        string grammar = folder.Write("g.pcfg", "%skip 'um'\nS -> 'a' B [0.75] | 'a' C\nB -> 'b'\nC -> 'c'");
        Hhmm.Run("explore", "-o", Page, "--grammar", grammar, "--text", "um a um c");
        var words = Data()[0]!["words"]!.AsArray();

        Assert.Equal([true, false, true, false], words.Select(word => word!["surprisal"] is null));
        Assert.Equal(2, (double)words[3]!["surprisal"]!, 0.001);
        Assert.Equal(
            [(0, false), (1, true)],
            words[2]!["stores"]!.AsArray().Select(store => ((int)store!["parent"]!, (bool)store["wins"]!)));
    }

    [Theory]
    [InlineData(0, 0, "page.html", "has no words")]
    [InlineData(1, 101, "page.html", "sentence 1 has more than the 100 tokens")]
    [InlineData(21, 100, "page.html", "before sentence 21")]
    [InlineData(1, 1, "absent/page.html", "folder does not exist")]
    [InlineData(1, 1, ".", "is not a file name")]
    [InlineData(1, 1, "text.txt", "is also the input")]
    public void What_cannot_be_shown_is_refused_and_nothing_is_written(int sentences, int words, string page, string message)
    {
        string text = string.Join('\n', Enumerable.Repeat(string.Join(' ', Enumerable.Repeat("word", words)), sentences));
        var outcome = Hhmm.Run("explore", "--tokenized", folder.Write("text.txt", text), "-o", folder.PathOf(page));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
        Assert.Equal(text, File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    private static List<Snapshot> Read(ParserState state, string sentence)
    {
        List<Snapshot> words = [];
        foreach (string word in sentence.Split(' '))
            words.Add(new Snapshot(state = state.Advance(word), words.LastOrDefault()));
        return words;
    }

    private JsonNode Data() => JsonNode.Parse(File.ReadAllText(Page).Split("application/json\">")[1].Split("</script>")[0])!;
}
