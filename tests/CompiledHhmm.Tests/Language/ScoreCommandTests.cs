using System.Text.RegularExpressions;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Tests.Support;
using static System.Globalization.CultureInfo;

namespace CompiledHhmm.Tests.Language;

public sealed class ScoreCommandTests : IDisposable
{
    /// <summary>Four events, each with probability 1/4.</summary>
    private const string Uniform = """
        \data\
        ngram 1=4
        \1-grams:
        -0.60206 </s>
        -0.60206 <unk>
        -0.60206 dogs
        -0.60206 chase
        \end\
        """;

    private readonly TempFolder folder = new();
    private readonly string grammar, arpa;

    public ScoreCommandTests()
    {
        grammar = folder.Write("tiny.hhmm", ModelWriter.Write(TestModels.Tiny));
        arpa = folder.Write("uniform.arpa", Uniform);
    }

    [Fact]
    public void A_sentence_has_a_row_and_a_blank_line_has_a_number()
    {
        var outcome = Score("dogs chase cats\n\n<s> cats chase </s>\n");
        Assert.Equal("""
            sentence_number words unknown perplexity surprisal
            1 3 0 1.68 3
            3 2 0 1.59 2

            """, Rounded(outcome.Out));
        Assert.Equal("2 sentences, 5 words, 0 unknown; perplexity: parser 1.64\n", outcome.Error);
    }

    [Fact]
    public void Words_are_mixed_one_by_one() => Assert.Equal("""
        sentence_number word_number word unknown surprisal parser_surprisal ngram_surprisal
        1 1 cats 1 1.68 1 2
        1 2 chase 0 1.19 0 2
        1 3 </s> 0 1.68 1 2

        """, Rounded(Score("cats chase", "--arpa", arpa, "--weight", "0.25", "--by", "word").Out));

    [Fact]
    public void Models_are_compared_with_a_weight_from_other_text()
    {
        // The parser gives the held-out events 1/2 and 0, so the likelihood goes with (1 + w)(1 - w), which is highest at 0.
        var outcome = Score("cats chase", "--arpa", arpa, "--tune", folder.Write("held.txt", "dogs\n"), "--by", "model");
        Assert.Equal("tuned on 1 sentence: --weight 0\n", outcome.Error.Split("hhmm")[0]);
        Assert.Equal("""
            model weight sentences words unknown perplexity perplexity_without_unknown
            mix 0 1 2 1 4 4
            parser 1 1 2 1 1.59 1.41
            ngram 0 1 2 1 4 4

            """, Rounded(outcome.Out));
    }

    [Fact]
    public void A_vocabulary_that_does_not_suit_the_text_gets_warnings()
    {
        string closed = folder.Write("closed.arpa", Uniform.Replace("<unk>", "cats"));
        string warnings = Score("DOGS CHASE", "--arpa", closed).Error;
        Assert.Contains("no '<unk>'", warnings);
        Assert.Contains("their case", warnings);
        Assert.Contains("no sentences", Score("\n", "--by", "model").Error);
    }

    [Fact]
    public void Faulty_files_are_named()
    {
        string cut = folder.Write("cut.arpa", Uniform[..Uniform.IndexOf("-0.60206 dogs", StringComparison.Ordinal)]);
        Assert.Equal(
            new(1, "", $"hhmm: {cut}:5: the file ends after 2 of its 4 1-grams; it is truncated\n"),
            Score("dogs", "--arpa", cut));
        string empty = folder.Write("empty.txt", "\n");
        Assert.Equal(
            new(1, "", $"hhmm: {empty}: there are no sentences to tune on\n"), Score("dogs", "--arpa", arpa, "--tune", empty));
    }

    [Fact]
    public void An_endless_sentence_is_refused()
    {
        var outcome = Score("dogs chase\n" + string.Join(' ', Enumerable.Repeat("dogs", 5001)));
        Assert.Equal((1, 2), (outcome.ExitCode, outcome.Out.Count('\n')));
        Assert.Contains("sentence 2 has more than 5000 tokens", outcome.Error);
    }

    [Theory]
    [InlineData("--weight 0.5", "need --arpa")]
    [InlineData("--arpa a --weight 1.5", "from 0 to 1")]
    [InlineData("--arpa a --weight 0,5", "from 0 to 1")]
    [InlineData("--arpa a --weight 0.5 --tune b", "not both")]
    public void Wrong_calls_are_explained(string options, string message)
    {
        var outcome = Score("", options.Split(' '));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    public void Dispose() => folder.Dispose();

    private static string Rounded(string table) => Regex.Replace(table, @"\d+\.\d+", number =>
        decimal.Parse(number.Value, InvariantCulture).ToString("0.##", InvariantCulture)).Replace('\t', ' ');

    private Hhmm.Outcome Score(string input, params string[] options) =>
        Hhmm.Pipe(input, ["score", "--tokenized", "--grammar", grammar, .. options]);
}
