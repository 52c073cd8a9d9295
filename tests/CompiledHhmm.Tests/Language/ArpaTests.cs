using System.IO.Compression;
using System.Text;
using CompiledHhmm.Speech.Language;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Language;

public sealed class ArpaTests
{
    internal const string Small = """
        \data\
        ngram 1=5
        ngram 2=3
        ngram 3=1

        \1-grams:
        -99 <s> -0.5
        -0.6 </s>
        -0.7 a -0.25
        -0.8 café -0.125
        -0.9 <unk>

        \2-grams:
        -0.1 <s> a -0.0625
        -0.2 a café
        -0.3 café </s>

        \3-grams:
        -0.05 <s> a café

        \end\
        """;

    [Theory]
    [InlineData("a café", -0.1 - 0.05 - 0.3)]
    [InlineData("a cafe\u0301", -0.1 - 0.05 - 0.3)]
    [InlineData("a a", -0.1 + (-0.0625 - 0.25 - 0.7) + (-0.25 - 0.6))]
    [InlineData("A", -0.5 - 0.9 - 0.6)]
    [InlineData("</s>", -0.5 - 0.9 - 0.6)]
    public void Scores_back_off(string sentence, double expected) =>
        Assert.Equal(expected, Log10(RandomNgrams.Read(Small), sentence), 1e-6);

    [Theory]
    [InlineData(@"\data\", "A comment\n\n\\data\\")]
    [InlineData("ngram 1=5", "ngram  1=     5")]
    [InlineData("-99 <s>", "0\t<s>")]
    [InlineData("-99 <s>", "-inf <s>")]
    [InlineData("-0.9 <unk>", "-9e-1\t<UNK>\t0")]
    [InlineData("\n\n", "\r\n")]
    [InlineData("é", "e\u0301")]
    public void Each_tool_has_its_habits(string plain, string habit) =>
        Assert.Equal(-0.1 - 0.05 - 1.025 - 0.6, Log10(RandomNgrams.Read(Small.Replace(plain, habit)), "a café b"), 1e-6);

    [Fact]
    public void Any_order_scores_as_the_definition_does() =>
        Gen.Select(Gen.Int, Gen.Int[1, 7], Gen.Char["abcd"].Array[0, 12]).ForAll(200, (seed, order, words) =>
        {
            var ngrams = new RandomNgrams(seed, order, "a", "b", "c", "<unk>");
            var (state, history) = (new LanguageModel(ngrams.Load()).Begin(), "<s>");
            foreach (string word in words.Select(char.ToString))
            {
                string known = word == "d" ? "<unk>" : word;
                state = state.Advance(word);
                Assert.Equal(-Math.Log2(ngrams.Probability(history, known)), state.Surprisal, 1e-4);
                history += $" {known}";
                Assert.Equal(-Math.Log2(ngrams.Probability(history, "</s>")), state.EndSurprisal, 1e-4);
            }
        });

    [Theory]
    [InlineData(@"\data\", "iARPA", 1, "compile-lm --text=yes")]
    [InlineData(@"\data\", "words", 21, "not an ARPA file")]
    [InlineData("ngram 2=3", "ngram 3=3", 3, "expected 'ngram 2=COUNT'")]
    [InlineData("ngram 2=3", "ngram 2=2", 16, "more 2-grams than the 2")]
    [InlineData("ngram 2=3", "ngram 2=400000000", 18, "there are 3 2-grams, but the header gives 400000000")]
    [InlineData("ngram 2=3", "ngram 2=9000000000", 3, "n-grams at most")]
    [InlineData("-0.6 </s>", "-0.6 b", 13, "lack '</s>'")]
    [InlineData("-0.9 <unk>", "-0.9 a", 11, "repeats line 9")]
    [InlineData("-0.3 café </s>", "-0.3 <s> a", 16, "repeats line 14")]
    [InlineData("-0.2 a café", "-0.2 a tea", 15, "'tea' is not among the 1-grams")]
    [InlineData("-0.2 a café", "-0,2 a café", 15, "but found '-0,2'")]
    [InlineData("-0.2 a café", "NaN a café", 15, "but found 'NaN'")]
    [InlineData("-0.2 a café", "0.2 a café", 15, "above 0")]
    [InlineData("-0.2 a café", "-0.2 a café 400", 15, "above 100")]
    [InlineData("-0.2 a café", "-0.2 a\u00A0café", 15, "non-breaking space")]
    [InlineData(@"\3-grams:", @"\4-grams:", 18, @"expected '\3-grams:'")]
    [InlineData(@"\end\", "\\end\\\n\\data\\", 22, "one model")]
    public void A_fault_has_its_line_and_cause(string sound, string faulty, int line, string cause)
    {
        var fault = Assert.Throws<InputException>(() => RandomNgrams.Read(Small.Replace(sound, faulty)));
        Assert.Equal(("test.arpa", line), (fault.File, fault.Line));
        Assert.Contains(cause, fault.Cause);
    }

    [Fact]
    public void Text_after_the_end_is_a_comment() =>
        Assert.Equal(RandomNgrams.Read(Small).Score(["a"]), RandomNgrams.Read(Small + "\nMade on a Monday.").Score(["a"]));

    [Fact]
    public void An_ngram_whose_first_words_are_not_listed_is_left_out_with_a_warning()
    {
        var model = RandomNgrams.Read(Small.Replace("<s> a café", "a a café"));
        Assert.StartsWith("test.arpa:19: the first words of this 3-gram are not among", Assert.Single(model.Warnings));
        Assert.Equal((-0.1 - 0.0625 - 0.25 - 0.7 - 0.2 - 0.3) * Math.Log(10), model.Score(["a", "a", "café"]), 1e-5);
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_is_called_truncated() => Assert.All(Enumerable.Range(6, Small.Length - 6), length =>
    {
        var fault = Assert.Throws<InputException>(() => RandomNgrams.Read(Small[..length]));
        Assert.Contains("truncated", fault.Cause);
        Assert.Equal(Small[..(length - 1)].Split('\n').Length, fault.Line);
    });

    [Fact]
    public void Gzip_is_read_unless_it_is_cut()
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("small.arpa.gz");
        using (var packed = new GZipStream(File.Create(path), CompressionLevel.Optimal))
            packed.Write(Encoding.UTF8.GetBytes(Small));
        Assert.Equal(-0.45, Log10(NgramModel.Load(path), "a café"), 1e-6);

        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^30]);
        Assert.Equal(path, Assert.Throws<InputException>(() => NgramModel.Load(path)).File);
    }

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => NgramModel.Read(new StringReader(Small), "", new(canceled: true)));

    [Fact]
    public void A_message_shows_a_control_character_and_does_not_pass_it_on()
    {
        var fault = Assert.Throws<InputException>(() => NgramModel.Read(new StringReader(Small.Replace("-0.6", "\e[2J")), "lm"));

        Assert.Contains("'␛[2J'", fault.Message, StringComparison.Ordinal);
    }

    private static double Log10(NgramModel ngrams, string sentence)
    {
        var state = new LanguageModel(ngrams).After(sentence);
        return (state.PrefixLogProbability - state.EndSurprisal) * Math.Log10(2);
    }
}
