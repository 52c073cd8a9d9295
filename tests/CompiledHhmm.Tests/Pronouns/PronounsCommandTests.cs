using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Pronouns;

public sealed class PronounsCommandTests
{
    private const string Story = "Maria wrote a book. She sold it.";

    private const string Json = """{"pronouns":[{"start":20,"end":23,"mentions":[{"start":0,"end":5}]},"""
        + """{"start":29,"end":31,"mentions":[{"start":14,"end":18}]}]}""";

    private const string Empty = """{"pronouns":[]}""";

    [Fact]
    public void Text_has_a_sentence_a_line_with_the_antecedents() =>
        Assert.Equal("Maria wrote a book.\nShe [Maria] sold it [book].\n", Hhmm.Run("pronouns", "--text", Story).Out);

    [Theory]
    [InlineData("1")]
    [InlineData("2")]
    public void Each_line_is_a_document_with_its_own_offsets_and_entities(string threads) => Assert.Equal(
        [Json, Empty, """{"pronouns":[{"start":0,"end":3,"mentions":[]}]}""", Json, ""],
        Hhmm.Pipe($"\uFEFF{Story}\r\n\r\nShe left.\r\n{Story}", "pronouns", "--lines", "--format", "json", "--threads", threads)
            .Out.Split('\n'));

    [Fact]
    public void Each_file_is_a_document_even_if_it_is_empty()
    {
        using var folder = new TempFolder();
        string story = folder.Write("story.txt", Story.Replace(". ", ".\n", StringComparison.Ordinal));

        Assert.Equal(
            $"{Json}\n{Empty}\n{Json}\n",
            Hhmm.Run("pronouns", story, folder.Write("none.txt", ""), story, "--format", "json").Out);
    }

    [Fact]
    public void Tokenised_lines_keep_their_tokens() => Assert.Equal(
        "Maria said she [Maria] did n't .\n\n", Hhmm.Pipe("Maria said she did n't .\n\n", "pronouns", "--tokenized").Out);

    [Fact]
    public void Gap_is_scored_over_pairs_of_a_pronoun_and_a_name()
    {
        using var folder = new TempFolder();
        string file = folder.Write("gap.tsv", """
            ID|Text|Pronoun|Pronoun-offset|A|A-offset|A-coref|B|B-offset|B-coref|URL
            1|Mary met John. She left.|She|15|Mary|0|TRUE|John|9|FALSE|
            2|Mary met John. He left.|He|15|Mary|0|FALSE|John|9|FALSE|
            3|Mary met John. He left.|He|15|Mary|0|FALSE|John|9|TRUE|
            """.Replace('|', '\t'));

        Assert.EndsWith(
            "feminine\t1\t100.0\t100.0\t100.0\nmasculine\t2\t50.0\t100.0\t66.7\nall\t3\t66.7\t100.0\t80.0\n",
            Hhmm.Run("pronouns", "eval", file).Out);
    }

    [Theory]
    [InlineData("a.tsv", "1|Mary left.|She|15|Mary|0|TRUE|John|9|FALSE", ":1: the text does not have 'She' at '15'")]
    [InlineData("a.tsv", "one|two", ":1: expected GAP's columns")]
    [InlineData("a.conllu", "1|Mary", ":1: expected the 10 columns")]
    [InlineData("a.conllu", "1|Mary|_|_|_|_|_|_|_|Entity=(1-person", ":1: a mention begins here and never ends")]
    [InlineData("a.conllu", "1|Mary|_|_|_|_|_|_|_|Entity=1)", ":1: a mention of the entity '1' ends here")]
    [InlineData("a.conllu", "1|Mary|_|_|_|_|_|_|_|Entity=Mary", ":1: 'Mary' is not a row of brackets")]
    [InlineData("a.conllu", "1|Mary|_|_|_|_|_|_|_|_", ": marks no mentions")]
    [InlineData("a.conllu", "1|Mary|_|_|_|_|_|_|_|Entity=(1-person)", ": holds no pronoun with an antecedent")]
    [InlineData("a.ann", "MENTION|T1|0|0|0|7|Mary|PER|PROP", ":1: the text has no word '7' in its line '0'")]
    [InlineData("a-coRef.xml", "<a><b from='0' to='99'/></a>", ":1: the offsets do not lie within")]
    [InlineData("a-coRef.xml", "<a><b from='0' to='3'><c name='string' value='she'/></b></a>", ": the offsets do not fit")]
    [InlineData("a-coRef.xml", "<a>", ":1: this is not XML")]
    [InlineData("a.json", "{}", ": expected a .conllu file")]
    public void A_bad_corpus_gets_its_place_and_cause(string name, string text, string message)
    {
        using var folder = new TempFolder();
        folder.Write("a.txt", "Mary left .");
        string file = folder.Write(name, text.Replace('|', '\t'));
        var outcome = Hhmm.Run("pronouns", "eval", file);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(file + message, outcome.Error);
    }
}
