using CompiledHhmm.English;
using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Tests.English;

public sealed class EnglishParserTests
{
    private const string Prose = """
        The studio bought the publisher’s rights. Dr. Lee didn't know
        whether the deal (worth $4.5 million) would close. “Why not?” she asked.
        """;

    private static readonly EnglishParser Parser = EnglishParser.Instance;

    [Theory]
    [InlineData(Preset.Fast), InlineData(Preset.Balanced), InlineData(Preset.Accurate)]
    public void The_papers_sentence_gets_the_treebank_s_tree(Preset preset)
    {
        var parse = Parser.Parse("The studio bought the publisher's rights.", preset);

        Assert.Equal(
            "(ROOT (S (NP (DT The) (NN studio)) "
            + "(VP (VBD bought) (NP (NP (DT the) (NN publisher) (POS 's)) (NNS rights))) (. .)))",
            parse.ToString());
        Assert.Equal(
            ["The studio", "the publisher's rights", "the publisher's"],
            parse.Tree.Find(EnglishParser.Category.NP).Select(phrase => phrase.Text));
    }

    [Fact]
    public void Tokens_keep_their_spelling_and_offsets()
    {
        var parses = Parser.ParseText(Prose).ToList();

        Assert.Equal(3, parses.Count(parse => !parse.IsFallback));
        Assert.All(parses.SelectMany(parse => parse.Tree.Tokens), token =>
            Assert.Equal(Prose[(int)token.Start..(int)token.End], token.Text));
    }

    [Theory]
    [InlineData("THE STUDIO BOUGHT THE RIGHTS."), InlineData("the studio bought the rights.")]
    public void Capitals_do_not_change_the_phrases(string sentence) => Assert.Equal(
        ["ROOT", "S", "NP", "VP", "NP"],
        Parser.Parse(sentence).Tree.Nodes().Where(node => node.Token is null).Select(node => node.Label));

    [Fact]
    public void Both_attachments_are_among_the_best_trees()
    {
        var parse = Parser.Parse("I saw the man with the telescope.");
        var trees = parse.BestTrees(20);

        Assert.Same(parse.Tree, trees[0]);
        Assert.Equal(20, trees.Select(tree => tree.ToString()).Distinct().Count());
        var attachments = trees.Select(tree => tree.Find("NP").Any(phrase => phrase.Text == "the man with the telescope"));
        Assert.Equal([false, true], attachments.Distinct().Order());
    }

    [Fact]
    public void The_tool_the_loaded_model_and_every_vector_width_agree()
    {
        string[] expected = Trees(Parser);

        Assert.Equal(expected, Hhmm.Pipe(Prose, "parse").Out.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal(expected, Trees(GrammarLoader.Load(Path.Combine(Corpora.Checkout, "grammars", "English", "english.hhmm"))));
        Assert.All(Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Widest), width =>
            Assert.Equal(expected, Trees(new EngineParser(Parser.Engine.WithWidth(width)))));

        static string[] Trees(Parser parser) => [.. parser.ParseText(Prose).Select(parse => parse.ToString())];
    }

    [CorpusFact("masc/dev.gold")]
    public void Each_preset_reaches_its_accuracy_on_MASC()
    {
        Assert.InRange(F1("masc/dev.gold", Preset.Fast), 85.7, 100);
        Assert.InRange(F1("masc/dev.gold", Preset.Balanced), 86.2, 100);
        Assert.InRange(F1("masc/dev.gold", Preset.Accurate), 87.2, 100);
    }

    [CorpusFact("mctb/forum.gold")]
    public void The_default_preset_holds_up_out_of_domain() => Assert.InRange(F1("mctb/forum.gold", Preset.Balanced), 78.0, 100);

    private static double F1(string corpus, Preset preset)
    {
        var gold = Treebank.Read([Corpora.PathOf(corpus)]).Select(entry => entry.Tree).ToList();
        var parses = gold.ConvertAll(tree => Parser.ParseWords(tree.Tokens.Select(token => token.Text), preset));

        // A few sentences end in a way that none in the training trees does, such as with an opening bracket.
        Assert.InRange(parses.Count(parse => parse.IsFallback), 0, gold.Count / 300);
        return BracketScore.Of(gold.Zip(parses, (tree, parse) => (tree, (Tree?)parse.Tree))).F1;
    }
}
