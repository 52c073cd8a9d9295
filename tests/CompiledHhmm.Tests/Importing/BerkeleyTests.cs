using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Importing;

public sealed class BerkeleyTests : IDisposable
{
    /// <summary><c>NP</c> has more states than a category can, and <c>ROOT -> VP</c> is closed over <c>S</c>.</summary>
    public const string Rules = """
        S_0 -> NP_17 @S_0 0.5
        S_0 -> NP_0 VP_0 0.25
        @S_0 -> VP_0 ._0 1.0
        NP_17 -> N_1 1.0
        NP_0 -> N_0 1.0
        VP_0 -> V_0 NP_0 1.0E0
        ROOT_0 -> ROOT_0 1.0
        ROOT_0 -> S_0 1.0
        ROOT_0 -> VP_0 0.25
        S_0 -> S_0 1.0
        S_0 -> VP_0 0.25
        """;

    public const string Words = """
        N Cats [0.0, 0.5]
        N mice [0.75, 0.25]
        N UNK-LC-s [0.25, 0.25]
        V chase [0.5]
        V UNK-LC-ed [0.5]
        . . [1.0]
        """;

    private const string Source = """[CompiledHhmm.CompiledGrammar("g.grammar")] internal partial class G;""";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Cats chase mice .", "(ROOT (S (NP (N Cats)) (VP (V chase) (NP (N mice))) (. .)))")]
    [InlineData("chase mice", "(ROOT (S (VP (V chase) (NP (N mice)))))")]
    [InlineData("owls spotted voles", "(ROOT (S (NP (N owls)) (VP (V spotted) (NP (N voles)))))")]
    public void An_export_loads_and_compiles(string sentence, string tree)
    {
        var files = (ProjectFile[])[new("x/g.grammar", () => Rules), new("x/g.lexicon", () => Words)];
        var assembly = GeneratorRun.Of(Source, files).Build();
        string[] names = [folder.Write("g.grammar", Rules), folder.Write("g.lexicon", Words), folder.PathOf("g")];

        Assert.All(
            names.Select(name => GrammarLoader.Load(name)).Append(GeneratorRun.Instance(assembly, "G")),
            parser => Assert.Equal(tree, parser.ParseWords(sentence.Split()).ToString()));
    }

    [Theory]
    [InlineData(Rules + "\nS_0 -> NP", Words, "g.grammar:12:1: expected a rule")]
    [InlineData(Rules, Words + "\nN dog [0.5,", "g.lexicon:7:1: expected a word")]
    [InlineData(Rules, "", "g.lexicon:1: the file is empty")]
    [InlineData(Rules, "N mice [1.0]", "'.' has no rules and no words")]
    [InlineData("S_0 -> N_0 1.0", Words, "the grammar needs rules for ROOT_0")]
    [InlineData(Rules, null, "g.lexicon: there is no such file")]
    public void A_broken_export_is_refused(string rules, string? words, string message)
    {
        if (words is not null)
            folder.Write("g.lexicon", words);
        string path = folder.Write("g.grammar", rules);

        Assert.Contains(message, Assert.Throws<InputException>(() => GrammarLoader.Load(path)).Message);
    }

    [Fact]
    public void The_generator_asks_for_a_missing_half()
    {
        var run = GeneratorRun.Of(Source, new ProjectFile("g.grammar", () => Rules));

        Assert.Contains("HHMM001: No additional file is called 'g.lexicon'", Assert.Single(run.Diagnostics).ToString());
    }

    [CorpusFact("berkeley/sm1.grammar")]
    public void Our_trees_are_as_good_as_the_Berkeley_parser_s_own()
    {
        var parser = GrammarLoader.Load(Corpora.PathOf("berkeley/sm1.grammar"));
        Tree[] gold = Read("masc/dev.gold"), theirs = Read("berkeley/sm1.dev.viterbi");
        var ours = gold.Select(tree => parser.ParseWords(tree.Tokens.Select(token => token.Text)).Tree);

        Assert.InRange(F1(theirs), 70, 72);
        Assert.InRange(F1(ours), F1(theirs), 100);

        double F1(IEnumerable<Tree> trees) => BracketScore.Sum(
            [.. gold.Zip(trees, (right, tree) => new SentenceScorer(ScoringRules.Collins).Score(right, [tree]))]).F1;

        static Tree[] Read(string name) => [.. Treebank.Read([Corpora.PathOf(name)]).Select(entry => entry.Tree)];
    }
}
