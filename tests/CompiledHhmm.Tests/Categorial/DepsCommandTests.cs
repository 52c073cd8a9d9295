using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using CompiledHhmm.English;
using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Categorial;

public class DepsCommandTests
{
    private const string PaperConllu = """
        # sent_id = 1
        # text = the person who officials say stole millions
        1 the the DET D _ 2 arg 2:arg1 _
        2 person person NOUN N-aD _ 0 root 3:arg1 _
        3 who who PRON N-rN _ 5 filler 6:arg1 _
        4 officials official NOUN N _ 5 arg 5:arg1 _
        5 say say VERB V-aN-bV _ 2 rel _ _
        6 stole steal VERB V-aN-bN _ 5 arg 5:arg2 _
        7 millions million NOUN N _ 6 arg 6:arg2 _


        """;

    [Theory]
    [InlineData("fast")]
    [InlineData("balanced")]
    [InlineData("accurate")]
    public void The_papers_phrase_gives_exactly_its_dependencies(string preset) =>
        Assert.Equal(PaperConllu, Hhmm.Run("deps", "--preset", preset, "--text", Samples.PaperText).Out.Replace('\t', ' '));

    [Fact]
    public void Converted_trees_pipe_into_deps_and_the_rest_are_named()
    {
        var converted = Hhmm.Pipe($"{Samples.PaperPenn}\n(S (-NONE- *))", "transform", "--to", "gcg");
        Assert.Equal(Samples.PaperDerivation + "\n\n", converted.Out);
        Assert.Equal(
            "hhmm: warning: standard input:2: not converted: it has no words\nConverted 1 of 2 trees (50%); 1 not converted.\n",
            converted.Error);
        Assert.Equal(PaperConllu, Hhmm.Pipe(converted.Out, "deps", "--trees").Out.Replace('\t', ' '));
    }

    [Theory]
    [InlineData("What did the dog eat?", "arg2(eat, What)")]
    [InlineData("The book she wanted to read was lost.", "arg2(read, book)")]
    [InlineData("He seems to like her.", "arg1(like, He)")]
    [InlineData("She asked him to leave.", "arg1(leave, him)")]
    [InlineData("He promised his mother to call.", "arg2(promised, call) arg3(promised, mother)")]
    [InlineData("The cake was eaten by the dog.", "arg1(eaten, cake)")]
    [InlineData("John bought and ate apples and pears.", "arg2(bought, pears)")]
    public void The_library_finds_distant_arguments(string text, string edge) =>
        Assert.Contains(edge, DependencyGraph.Of(EnglishGcg.Parser.Parse(text).Tree).ToString());

    [Fact]
    public void Json_keeps_a_line_for_each_line_and_svg_is_one_document()
    {
        const string Text = "Dogs bark .\n\nCats sleep .\n";
        string[] lines = Hhmm.Pipe(Text, "deps", "--tokenized", "--format", "json").Out.TrimEnd().Split('\n');
        Assert.Equal(
            ["""[{"predicate":1,"number":1,"argument":0}]""", "[]", """[{"predicate":1,"number":1,"argument":0}]"""],
            lines.Select(line => JsonSerializer.Deserialize<JsonElement>(line).GetProperty("dependencies").GetRawText()));
        var drawing = XDocument.Parse(Hhmm.Pipe(Text, "deps", "--tokenized", "--format", "svg").Out);
        Assert.Equal(2, drawing.Descendants().Count(shape => (string?)shape.Attribute("class") == "accent"));
    }

    [Fact]
    public void The_pieces_of_a_fallback_share_one_root()
    {
        var graph = DependencyGraph.Of(Penn.Tree("(ROOT (V (N I) (V-aN left)) (X !) (V (N it) (V-aN fell)))"));
        Assert.Equal("arg1(left, I) arg1(fell, it)", graph.ToString());
        Assert.Equal([1, -1, 1, 4, 1], graph.Attachments.Select(word => word.Head));
    }

    [Fact]
    public void What_is_not_categorial_is_refused()
    {
        Assert.Throws<ArgumentException>(() => DependencyGraph.Of(Penn.Tree(Samples.PaperPenn)));
        Assert.Contains("standard input:1: 'NP' is not a category", Hhmm.Pipe(Samples.PaperPenn, "deps", "--trees").Error);
        Assert.Contains("more than 2048 words", Hhmm.Pipe(Penn.Chain(3000).ToString(), "deps", "--trees").Error);
        string grammar = Path.Combine(Corpora.Checkout, "grammars", "studio.pcfg");
        Assert.Contains("is not a categorial model", Hhmm.Run("deps", "--grammar", grammar, "--text", "the book").Error);
        Assert.Equal(2, Hhmm.Run("deps", "--trees", "--text", "the book").ExitCode);
    }

    [Fact]
    public void A_model_of_ones_own_gives_proper_categories_and_is_scored()
    {
        using var folder = new TempFolder();
        string treebank = folder.Write("trees.mrg", Samples.PaperPenn), model = folder.PathOf("mine.hhmm");
        Assert.Equal(0, Hhmm.Run("deps", "train", treebank, "--cycles", "0", "-o", model).ExitCode);
        string tree = Hhmm.Run("deps", "--grammar", model, "--format", "tree", "--text", Samples.PaperText).Out;
        Assert.Equal(Samples.PaperDerivation + "\n", tree);
        string report = Hhmm.Run("deps", "eval", treebank, "--grammar", model).Out;
        Assert.Contains("6 edges\n  precision 100.0  recall 100.0  F 100.0", report);
        Assert.Matches(@"all +1 +100.0 +100.0", report);
    }

    [CorpusFact("masc/dev")]
    public void English_meets_its_targets_on_held_out_fiction()
    {
        string[] report = Hhmm.Run("deps", "eval", Corpora.PathOf("masc/dev/fiction.mrg")).Out.TrimEnd().Split('\n');
        Assert.InRange(Number(report[1], ^1), 75, 100);
        Assert.InRange(Number(report[^1], ^2), 55, 100);

        static double Number(string line, Index place) =>
            double.Parse(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[place], CultureInfo.InvariantCulture);
    }
}
