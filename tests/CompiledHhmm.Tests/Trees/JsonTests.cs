using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using CompiledHhmm.English;
using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Trees;

public sealed partial class JsonTests
{
    private static readonly JsonSerializerOptions Unbounded = new() { MaxDepth = int.MaxValue };

    [Fact]
    public void Gives_the_text_the_tokens_and_the_tree()
    {
        var tree = new Tree("S", [new Tree("VP", [new Tree("VB", new Token("Gó", 7))]), new Tree(".", new Token("!", 9))]);

        Assert.Equal(
            """
            {"text":"Gó!",
            "tokens":[{"text":"Gó","start":7,"end":9,"tag":"VB"},{"text":"!","start":9,"end":10,"tag":"."}],
            "tree":{"label":"S","confidence":0,"children":[
            {"label":"VP","confidence":0,"children":[{"label":"VB","confidence":0,"token":0}]},
            {"label":".","confidence":0,"token":1}]}}
            """.Replace("\n", ""),
            tree.ToJson());
    }

    [Fact]
    public void Any_words_read_back_from_one_line() => RandomTrees.Awkward.ForAll(tree =>
    {
        string line = tree.ToJson();
        using var json = JsonDocument.Parse(line);

        Assert.Equal(line, line.ReplaceLineEndings(""));
        Assert.Equal(
            tree.Tokens.Select(token => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(token.Text))),
            json.RootElement.GetProperty("tokens").EnumerateArray().Select(token => token.GetProperty("text").GetString()));
    });

    [Fact]
    public void A_very_deep_tree_is_written_and_read()
    {
        var tree = Penn.Chain(50_000);
        string json = JsonSerializer.Serialize(tree);

        Assert.EndsWith("\"token\":49999}" + string.Concat(Enumerable.Repeat("]}", 50_000)) + "}", json);
        Assert.Equal(tree.ToString(), Tree.FromJson(json).ToString());
        Assert.Equal(json, JsonSerializer.Deserialize<Tree>(json, Unbounded)!.ToJson());
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("She didn't say “é” <b>.", false)]
    [InlineData("turn on the lamp", true)]
    [InlineData("turn up the lamp", true)]
    [InlineData("turn on", true)]
    public void The_serialiser_writes_the_line_of_the_tool_and_reads_it_back(string text, bool isOrder)
    {
        using var folder = new TempFolder();
        string[] grammar = isOrder ? ["--grammar", folder.Write("lights.pcfg", Samples.Lights)] : [];
        var parse = (isOrder ? GrammarLoader.LoadText(Samples.Lights) : EnglishParser.Instance).Parse(text);
        string line = Hhmm.Pipe(text + "\n", ["parse", "--lines", "--format", "json", .. grammar]).Out.TrimEnd();

        string serialised = JsonSerializer.Serialize([parse], ParseContext.Default.ParseArray);
        var read = JsonSerializer.Deserialize(serialised, ParseContext.Default.ParseArray)!.Single();

        Assert.Equal((line, line), (parse.ToJson(), read.ToJson()));
        Assert.DoesNotContain('<', serialised);
        Assert.Equal((parse.IsFallback, parse.Failure?.ToString()), (read.IsFallback, read.Failure?.ToString()));
        Assert.Equal(parse.Tree.Tokens, read.Tree.Tokens);
    }

    [Fact]
    public void Damaged_JSON_is_refused_as_JSON()
    {
        string json = EnglishParser.Instance.Parse("It works.").ToJson();
        string[] wrong = ["", "null", "[]", "{}", json + "1", json[..^1], json.Replace("\"token\":1", "\"token\":0")];

        Assert.All(wrong, text => Assert.ThrowsAny<JsonException>(() => Parse.FromJson(text)));
        Assert.All(Enumerable.Range(0, json.Length), at =>
            Assert.True(Record.Exception(() => Parse.FromJson(json.Remove(at, 1))) is null or JsonException));
        Assert.Throws<InvalidOperationException>(() => Parse.FromJson(json).BestTrees(2));
    }

    [JsonSerializable(typeof(Parse[]))]
    private sealed partial class ParseContext : JsonSerializerContext;
}
