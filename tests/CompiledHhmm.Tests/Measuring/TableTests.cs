using System.Text;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Measuring;

public sealed class TableTests
{
    [Theory]
    [InlineData("id,text\n1,\"\"\"Go\"\n2,\"on,\"\"\"\n3,Al\n")]
    [InlineData("\"id\";\"text\"\r\n1;\"\"\"Go\"\r\n\r\n2;\"on,\"\"\"\r\n3;Al;;")]
    [InlineData("id\ttext\n1\t\"Go\n2\ton,\"\n3\tAl\n")]
    [InlineData("Study 1, list A\t\n\n id \t text\r1\t\"Go\r2\ton,\" \r3\tAl")]
    [InlineData("sep=,\nid, text\n1, \"\"\"Go\"\n2, \"on,\"\"\"\n3, Al\n")]
    public void Every_dialect_gives_the_measures_of_the_running_text(string text)
    {
        var table = new Tsv(Run(text));

        Assert.Equal(["1", "2", "3"], table["id"]);
        Assert.Equal(["\"Go", "on,\"", "Al"], table["text"]);
        Assert.Equal(Plain("\"Go on,\" Al")["surprisal"], table["surprisal"]);
    }

    [Fact]
    public void A_table_may_be_in_UTF16() => Assert.Equal(
        Run("text\ncafé\n"),
        Hhmm.Pipe(Encoding.Unicode.GetBytes("\uFEFFtext\ncafé\n"), "measures", "--table", "-", "--column", "text"));

    [Theory]
    [InlineData("ID,TEXT\n1,We\n")]
    [InlineData("id,text\u00A0\n1,We\n")]
    [InlineData("id;text;\n1;We;\n")]
    [InlineData("Text\nid,text\n1,We\n")]
    public void A_header_may_be_spelt_loosely(string text) =>
        Assert.Equal(new Tsv(Run("id,text\n1,We\n")).Rows, new Tsv(Run(text)).Rows);

    [Theory]
    [InlineData("id,text\nLong,We\nlong,went\n", "input:3: the column 'id' has both 'Long' and 'long'")]
    [InlineData("id,text\n1,We\n01,went\n", "has both '1' and '01'")]
    [InlineData("id,text\na,We\nb,You\na,went\nb,came\n", "input:4: the key 'a' of line 2 comes back")]
    public void A_slip_in_the_keys_gets_one_warning(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Run(text, "--sentence-column", "id").Error.TrimEnd().Split('\n')));

    [Fact]
    public void Keys_that_look_alike_are_one_sentence()
    {
        var outcome = Run("clé,text\nà b,We\na\u0300\u00A0b,went\n\u00A0,home\n", "--sentence-column", "cle\u0301");

        Assert.Equal(["1", "1", "1"], new Tsv(outcome)["sentence_number"]);
    }

    [Fact]
    public void A_column_without_text_is_warned_of() => Assert.Contains("'text' holds no text", Run("id,text\n1,\n").Error);

    [Fact]
    public void A_table_past_a_limit_is_refused()
    {
        string sparse = $"text{new string(',', 20_000)}last\n{string.Concat(Enumerable.Repeat("a\n", 5000))}";

        Assert.Contains(":2: the line is longer than 1000000", Run("text\n" + new string(',', 1_000_001)).Error);
        Assert.Contains("more than 100000000 cells", Run(sparse).Error);
    }

    [Fact]
    public void The_splitter_finds_the_sentences_among_words()
    {
        const string Text = "text\nMr.\nLee\ndidn't.\nWe\ndid\n";

        Assert.Equal(["1", "1", "1", "2", "2"], new Tsv(Run(Text))["sentence_number"]);
        Assert.Equal(
            Plain("Mr. Lee didn't.\nWe did", "--tokenized")["surprisal"],
            new Tsv(Run(Text, "--tokenized"))["surprisal"]);
    }

    [Fact]
    public void Rows_of_several_words_are_sentences_even_without_stops()
    {
        var outcome = Run("text\nWell, dogs bark\nwe left\n");

        Assert.Equal(Plain("we left").Numbers("surprisal").Sum(), new Tsv(outcome).Numbers("surprisal")[1], 1e-5);
        Assert.Contains("--sentence-column", outcome.Error);
    }

    [Fact]
    public void Named_columns_join_regions_into_sentences()
    {
        var table = new Tsv(Run(
            "item,version,text\n1,a,The dog\n,,ran off\n1,b,The dog\n1,b,\n1,b,ran. Off\n",
            "--sentence-column", "item", "version"));

        Assert.Equal(["1", "1", "2", "", "2"], table["sentence_number"]);
        Assert.Equal(["1", "3", "1", "", "3"], table["word_number"]);
        Assert.Equal(Plain("The dog ran off")["entropy"][3], table["entropy"][1]);
    }

    [Fact]
    public void Other_cells_come_back_and_clashing_names_give_way()
    {
        var outcome = Run("text,surprisal,x,x\nWe,-1.5,NA,\"a\nb\"\n,,,\nleft,=A1\n");
        var table = new Tsv(outcome);

        Assert.Equal(["text", "surprisal", "x", "x"], table.Header[..4]);
        Assert.Equal(["We", "-1.5", "NA", "a\nb"], table.Rows[0][..4]);
        Assert.Equal(["left", "'=A1", "", ""], table.Rows[^1][..4]);
        Assert.Contains($"\n{new string('\t', table.Header.Length - 1)}\nleft", outcome.Out);
        Assert.Equal(Plain("We left")["surprisal"][1], table["hhmm_surprisal"][^1]);
        Assert.Contains("hhmm_", outcome.Error);
    }

    [Theory]
    [InlineData("", ": there is no header")]
    [InlineData("id,Word\n1,text\n",
        ":1: there is no column 'text' between commas, semicolons or tabs; the header has 'id', 'Word'")]
    [InlineData("text,text\na,b\n", ":1: several columns are named 'text'")]
    [InlineData("id,text\n1,\"a\nb\"\n\n2,well, no\n", ":5: the row has 3 cells but the header has 2")]
    [InlineData("id,text\n1,\"a, b\"\n2,\"c\n3,d\n", ":3: a quote is unclosed")]
    public void A_bad_table_is_refused_with_its_line(string text, string message)
    {
        var outcome = Run(text);

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains($"standard input{message}", outcome.Error);
    }

    [CorpusFact("stories")]
    public void Every_row_of_Natural_Stories_comes_back_with_a_surprisal()
    {
        string path = Corpora.PathOf("stories/all_stories.tok");
        var table = new Tsv(Hhmm.Run("measures", "--table", path, "--column", "word", "--preset", "fast"));

        Assert.Equal(File.ReadLines(path).Skip(1), table.Rows.Select(row => string.Join('\t', row[..3])));
        Assert.All(table.Numbers("surprisal"), surprisal => Assert.InRange(surprisal, 0, 1000));
    }

    private static Hhmm.Outcome Run(string table, params string[] options) =>
        Hhmm.Pipe(table, ["measures", "--table", "-", "--column", "text", .. options]);

    private static Tsv Plain(string text, params string[] options) => new(Hhmm.Pipe(text, ["measures", .. options]));
}
