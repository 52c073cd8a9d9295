using System.Globalization;
using CompiledHhmm.Cli.Measuring;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Measuring;

public sealed class MeasuresCommandTests
{
    [Fact]
    public void Each_column_holds_the_measure_of_the_library()
    {
        const string Sentence = "The man that the zorblax saw didn't leave.";
        var words = EnglishParser.Instance.Measure(Sentence);
        var table = Measure(Sentence);

        Assert.All(table.Header, name => Assert.Matches("^[a-z][a-z0-9_]*$", name));
        Check("surprisal", word => word.Surprisal);
        Check("lexical_surprisal", word => word.LexicalSurprisal);
        Check("syntactic_surprisal", word => word.SyntacticSurprisal);
        Check("entropy", word => word.Entropy);
        Check("entropy_reduction", word => word.EntropyReduction);
        Check("embedding_depth", word => word.EmbeddingDepth);
        Check("embedding_difference", word => word.EmbeddingDifference);
        Check("nofork_nojoin", word => word.Share(Operation.NoForkNoJoin));
        Check("nofork_join", word => word.Share(Operation.NoForkJoin));
        Check("fork_nojoin_d2", word => word.Share(Operation.ForkNoJoin, 2));
        Check("fork_join_d1", word => word.Share(Operation.ForkJoin, 1));
        Check("unknown", word => word.IsUnknown ? 1 : 0);

        void Check(string column, Func<WordMeasures, double> measure) =>
            Assert.Equal(words.Select(measure), table.Numbers(column), (expected, actual) => Math.Abs(expected - actual) < 1e-6);
    }

    [Fact]
    public void A_word_that_spans_two_sentences_has_one_row()
    {
        var (cut, apart) = (Measure("He left!Then we ate."), Measure("He left! Then we ate."));

        Assert.Equal(["He", "left!Then", "we", "ate."], cut["word"]);
        Assert.Equal(["1", "1", "2", "2"], cut["sentence_number"]);
        Assert.Equal(["1", "2", "1", "2"], cut["word_number"]);
        Assert.Equal(apart.Numbers("surprisal")[1..3].Sum(), cut.Numbers("surprisal")[1], 1e-5);
    }

    [Fact]
    public void Words_never_join_across_files_or_tokenised_lines()
    {
        using var folder = new TempFolder();
        var files = new Tsv(Hhmm.Run("measures", folder.Write("a", "Go"), folder.Write("b", "  on")));
        var lines = Measure("Go\n\n  didn't", "--tokenized");

        Assert.Equal(["Go", "on"], files["word"]);
        Assert.Equal(["Go", "didn't"], lines["word"]);
        Assert.Equal(["1", "3"], lines["sentence_number"]);
    }

    [Theory]
    [InlineData("=SUM(A1) +A1 -2+3 @cmd -ing NA null", "'=SUM(A1) '+A1 '-2+3 '@cmd '-ing 'NA 'null")]
    [InlineData("- -- = + @ -5 -1.5e3 -LRB- \" \"Hi #1 None", "- -- = + @ -5 -1.5e3 -LRB- \" \"Hi #1 None")]
    public void Only_text_that_would_be_misread_is_marked(string text, string words) =>
        Assert.Equal(words.Split(' '), Measure(text)["word"]);

    [Fact]
    public void Any_text_gives_a_finite_row_for_each_word_on_any_number_of_threads() =>
        Gen.String[Gen.Char["aT.!?\"'(,#é中1"], 1, 6].Array[0, 25].ForAll(20, words =>
        {
            var table = Measure(string.Join(' ', words));

            Assert.Equal(words, table["word"]);
            Assert.All(table.Header.Except(["word"]).SelectMany(table.Numbers), number => Assert.True(double.IsFinite(number)));
            Assert.Equal(table.Rows, Measure(string.Join(' ', words), "--threads", "3").Rows);
        });

    [Fact]
    public void Numbers_are_rounded_to_six_decimals() =>
        Gen.OneOf(Gen.Int[-300_000_000, 300_000_000], Gen.Int[-20, 20]).ForAll(1000, millionths =>
        {
            using var text = new StringWriter();
            var cells = new TsvWriter(text);
            cells.Write((millionths - 0.3) / 1e6);
            cells.EndRow();
            Assert.Equal((millionths / 1e6m).ToString("0.######", CultureInfo.InvariantCulture) + "\n", text.ToString());
        });

    [Theory]
    [InlineData("--column needs --table", "--column", "word")]
    [InlineData("--sentence-column needs --table", "--sentence-column", "item")]
    [InlineData("--table needs --column", "--table", "a.csv")]
    [InlineData("only one of", "--table", "a.csv", "--column", "word", "--text", "Hi")]
    [InlineData("only one of", "b.txt", "--table", "a.csv", "--column", "word")]
    public void A_wrong_call_is_explained(string message, params string[] args)
    {
        var outcome = Hhmm.Run(["measures", .. args]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    private static Tsv Measure(string text, params string[] options) => new(Hhmm.Pipe(text, ["measures", .. options]));
}
