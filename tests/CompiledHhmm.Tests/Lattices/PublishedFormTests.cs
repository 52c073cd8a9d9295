using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Lattices;

/// <summary>Lists and lattices as Moses, Kaldi, SRILM, HTK and OpenFst write them lose no word and no utterance.</summary>
public sealed class PublishedFormTests
{
    [Fact]
    public void Every_word_of_a_list_is_kept_as_it_is_written()
    {
        const string Words = "sil sp #2 [sic] <b> !! read(2) &apos;s";
        Assert.Equal(Words + "\n", Hhmm.Pipe($"0 ||| {Words} ||| ||| 0", "rescore", "--format", "words").Out);
    }

    [Theory]
    [InlineData("we can &apos;t go", "we ca n't go")]
    [InlineData("an up @-@ to @-@ date map", "an up-to-date map")]
    [InlineData("&quot; tea &amp; cake &quot; &#91; hot &#93;", "\" tea & cake \" [ hot ]")]
    public void An_escaped_entry_scores_as_its_plain_words(string escaped, string plain)
    {
        string list = $"0 ||| {escaped} ||| ||| 0\n0 ||| {plain} ||| ||| 0";
        string[] lines = Hhmm.Pipe(list, "rescore", "--tokenized").Out.Split('\n');
        Assert.StartsWith($"0 ||| {escaped} ||| HHMM0= -", lines[0]);
        Assert.Equal(lines[1].Split("|||")[2], lines[0].Split("|||")[2]);
    }

    [Fact]
    public void An_escape_is_undone_once() => Assert.Equal(["&lt;", "|"], MosesFormat.Unescape(["&amp;lt;", "&#124;"]));

    [Theory, InlineData("\n"), InlineData("\r\n"), InlineData("\n\n")]
    public void A_number_after_a_blank_line_is_the_key_of_another_lattice(string lineEnd)
    {
        string archive = "one \n0 1 a 1,1,\n1\n\n1 \n0 1 b 1,1,\n1\n\n".Replace("\n", lineEnd);
        var lattices = Lattice.Read(new StringReader(archive), "ark");
        Assert.Equal(["one: a -1 -1", "1: b -1 -1"], lattices.Select(each => $"{each.Name}: {Paths.Describe(each)}"));
    }

    [Theory]
    [InlineData("-pau-", false), InlineData("SENT-START", false), InlineData("SENT-END", false), InlineData("!ENTER", false)]
    [InlineData("!?", true), InlineData("[...]", true), InlineData("!EXCLAMATION-POINT", true)]
    public void Markers_are_no_words(string label, bool isWord) =>
        Assert.Equal(isWord ? [label] : [], Paths.Of(Paths.Read($"N=2 L=1\nJ=0 S=0 E=1 W={label}")).Single().Words);

    [Theory]
    [InlineData("0 1 4k 4k\n1 2 video video\n2", "4k video 0 0")]
    [InlineData("0 1 first 1st\n1 2 x place\n2", "1st place 0 0")]
    [InlineData("0 1 route 66\n1 2 x west\n2", "66 west 0 0")]
    [InlineData("0 1 4k 2\n1 2 video 1e1\n2", "4k video -12 0")]
    public void A_word_that_starts_with_a_digit_is_no_weight(string text, string paths) =>
        Assert.Equal(paths, Paths.Describe(Paths.Read(text)));

    [Fact]
    public void A_mistyped_weight_is_no_word() =>
        Assert.Contains("'2.O'", Assert.Throws<InputException>(() => Paths.Read("0 1 a 2.O\n1 2 b 2.0\n2")).Message);
}
