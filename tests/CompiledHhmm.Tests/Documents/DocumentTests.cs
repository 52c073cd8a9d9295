using System.Text;
using System.Text.Json.Nodes;
using CompiledHhmm.Documents;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Measuring;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CsCheck;

namespace CompiledHhmm.Tests.Documents;

public sealed class DocumentTests : IDisposable
{
    private const string Cue = "00:00:01,000 --> 00:00:02,000\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("It was cold.<br /><br>We didn&#8217;t <b>c</b>are", "It was cold.|We didn’t care")]
    [InlineData("<h1>Tea &amp; cake</h1><ul><li>one<li>two</ul><table><tr><td>a<td>b</table>", "Tea & cake|one|two|a|b")]
    [InlineData("<!DOCTYPE html><title>Hi</title><style>p{}</style><script>a<b;'</p>'</script><!-- no -->Go", "Hi|Go")]
    [InlineData("<p>Run\n\n  <code>make</code>,<br>then&nbsp;rest.<pre><b>x</b> = 1;</pre>Done", "Run make, then rest.|Done")]
    [InlineData("<a title='a > b' href=x>See</a><svg><svg/><text>no</text></svg>it, 1 < 2 &c", "See it, 1 < 2 &c")]
    [InlineData("It rose.<sup>12</sup> Others fell.", "It rose.12|Others fell.")]
    public void Html_gives_its_prose(string source, string sentences) => AssertProse(source, DocumentFormat.Html, sentences);

    [Theory]
    [InlineData("---\ntitle: x\n---\n# Set-up\nGet **the** [new\nbuild](http://a.org) now", "Set-up|Get the new build now")]
    [InlineData("Type `go on`:\n\n```\nx\n```\n\n    y\n\n- [x] one\n- two\n\n1. three", "Type go on:|one|two|three")]
    [InlineData("> a \\*b\\* &amp;\n> c ![no](x.png) <b>d</b>\n\n<p>e</p>\n\n[f]: http://a.org", "a *b* & c d|e")]
    [InlineData("| a | b c |\n|---|---|\n| d \\| e | `f` |\n\nx | y", "a|b c|d | e|f|x | y")]
    [InlineData("Some[^1] say <http://a.org>\n\n[^1]: Not all\n\nEnd", "Some say http://a.org|Not all|End")]
    public void Markdown_gives_its_prose(string source, string sentences) =>
        AssertProse(source, DocumentFormat.Markdown, sentences);

    [Theory]
    [InlineData($"1\n{Cue}I think <i>we</i>\nneed\n\n2\n{Cue}{{\\an8}}12\n\n3\n{Cue}chairs.", "I think we need 12 chairs.")]
    [InlineData($"1\n{Cue}- Tea\n-No\n2\n{Cue}thanks\n\n3\n00:00:09,000 --> 00:00:10,000\nlater", "Tea|No thanks|later")]
    [InlineData(
        "WEBVTT - a film\nKind: captions\n\nNOTE not\nsaid\n\nSTYLE\n::cue {}\n\nintro\n00:01.000 --> 00:02.000 align:start\n"
        + "<v Al>you &amp; <c.loud>me</c>\n\n00:02.000 --> 00:03.000\n<v Bo>NOTE this",
        "you & me|NOTE this")]
    [InlineData(
        "WEBVTT\n\n00:01.000 --> 00:02.000\n \nwe<00:01.500><c> go</c>\n\n00:02.000 --> 00:03.000\nwe go\nhome",
        "we go home")]
    public void Subtitles_give_what_is_said(string source, string sentences) =>
        AssertProse(source, DocumentFormat.Subtitles, sentences);

    [Theory]
    [InlineData(DocumentFormat.Html, "a\n<!-- b", "a <!-- b", "document:2: '<!-- b' is not a whole")]
    [InlineData(DocumentFormat.Html, "if a<b then c. <p>", "if a<b then c. <p>", "is not a whole tag")]
    [InlineData(DocumentFormat.Html, "a <script>b", "a b", "<script> is never closed")]
    [InlineData(DocumentFormat.Html, "<pre>Dear all</pre>", "", "marked as code")]
    [InlineData(DocumentFormat.Markdown, "some words\n```\nb", "some words", "document:2: this block of code is never closed")]
    [InlineData(DocumentFormat.Subtitles, "Just text", "Just text", "no line has the times")]
    [InlineData(DocumentFormat.Subtitles, $"{Cue}a\n\n0:x --> 3\nb", "a 0:x --> 3 b", "document:4: these times")]
    public void No_text_is_lost_without_a_warning(DocumentFormat format, string source, string text, string warning)
    {
        var document = Document.FromText(source, format);

        Assert.Equal(text, document.Text.Trim());
        Assert.Contains(warning, Assert.Single(document.Warnings));
    }

    [Fact]
    public void Markup_that_is_too_deep_or_too_long_is_read_plainly_or_refused()
    {
        Assert.Equal("a", Document.FromText(string.Concat(Enumerable.Repeat("<div>", 50_000)) + "a", DocumentFormat.Html).Text);
        Assert.Contains("plain text", Document.FromText(new string('>', 5_000) + "a", DocumentFormat.Markdown).Warnings[0]);
        Assert.Single(Document.FromText(string.Concat(Enumerable.Repeat("[a](", 100)), DocumentFormat.Markdown).Warnings);
        Assert.Throws<InputException>(() => Document.FromText(new string('a', Document.MaxLength + 1), DocumentFormat.Html));
    }

    [Theory, InlineData(DocumentFormat.Html), InlineData(DocumentFormat.Markdown), InlineData(DocumentFormat.Subtitles)]
    public void Any_markup_gives_tokens_that_point_at_their_source(DocumentFormat format)
    {
        string[] pieces =
        [
            .. "one two é😀 < > </ <p> </p> <b <i> <pre> </pre> <script> </script> <!-- --> & &amp; &#x1F600; ='".Split(' '),
            .. "* ** _ ` ``` # - [ ] ( ) ! | |---| \\ . [^a] [^a]: WEBVTT".Split(' '), " ", " ", "\t", "\n", "\r\n", "\n\n", Cue,
        ];
        Gen.Int[0, pieces.Length - 1].Array[0, 30].ForAll(Seeded.Fuzz(2_000), picks =>
        {
            string source = string.Concat(picks.Select(pick => pieces[pick]));
            foreach (var token in Document.FromText(source, format).Sentences(TextRules.Default).SelectMany(tokens => tokens))
            {
                string spelt = source[(int)token.Start..(int)token.End];
                Assert.True(spelt.Contains('&') || (spelt[0], spelt[^1]) == (token.Text[0], token.Text[^1]), source);
            }
        });
    }

    [Fact]
    public void The_tool_goes_by_the_extension_and_names_each_of_several_files()
    {
        string page = folder.PathOf("page.HTML"), notes = folder.Write("notes.md", "# Hello *you*");
        File.WriteAllText(page, "<p>We didn&#8217;t\r\ncome.</p>", Encoding.Unicode);

        var lines = Hhmm.Run("parse", page, notes, "--format", "json").Out.TrimEnd().Split('\n');

        Assert.Equal([page, notes], lines.Select(line => (string?)JsonNode.Parse(line)!["file"]));
        Assert.Equal(["We didn’t come.", "Hello you"], lines.Select(line => Tree.FromJson(line).Text));
        Assert.Equal((9, 18), Tree.FromJson(lines[0]).Tokens.Select(token => ((int)token.Start, (int)token.End)).ElementAt(2));
        Assert.DoesNotContain("\"file\"", Hhmm.Run("parse", notes, "--format", "json").Out);
        Assert.Contains("#", Hhmm.Run("parse", notes, "--input-format", "text").Out);
        Assert.Equal(2, Hhmm.Run("parse", notes, "--input-format", "html", "--lines").ExitCode);
    }

    [Fact]
    public void Markup_does_not_change_the_measures()
    {
        var marked = Hhmm.Pipe("<b>We</b> <i>did</i>n&apos;t <a>come</a>.", "measures", "--input-format", "html");

        Assert.Equal(["We", "didn't", "come."], new Tsv(marked)["word"]);
        Assert.Equal(Hhmm.Pipe("We didn't come.", "measures"), marked);
    }

    private static void AssertProse(string source, DocumentFormat format, string sentences) =>
        Assert.All([source, source.Replace("\n", "\r\n"), source.Replace('\n', '\r'), "\uFEFF" + source], variant =>
        {
            var (document, parser) = (Document.FromText(variant, format), EnglishParser.Instance);
            var trees = parser.ParseAll(document.SplitSentences(parser), Preset.Fast, threads: 1).Select(parse => parse.Tree);

            Assert.Equal(sentences, string.Join('|', trees.Select(tree => tree.Text)));
            Assert.Empty(document.Warnings);
        });
}
