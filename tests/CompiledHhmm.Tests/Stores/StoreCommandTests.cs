using System.Globalization;
using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.BruteForce;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Stores;

public sealed class StoreCommandTests : IDisposable
{
    private const string Sentence = "the dog sees the cats .", GardenPath = "the horse raced past the barn fell";

    private static readonly string Grammar = Path.Combine(Corpora.Checkout, "grammars", "garden-path.pcfg");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_counted_model_is_trained_inspected_and_used_like_any_other()
    {
        string model = Train(MadeUpTreebank.Text(50)).Model;

        Assert.Contains("method counted", Hhmm.Run("inspect", model).Out);
        Assert.Equal(
            "(ROOT (S (NP (D the) (N dog)) (VP (V sees) (NP (D the) (N cats))) (. .)))\n",
            Hhmm.Run("parse", "--grammar", model, "--text", Sentence).Out);
        Assert.StartsWith("kind\tnext\tprobability\nword\tthe\t", Hhmm.Run("predict", "--grammar", model, "--text", "").Out);
        Assert.Equal(0, Hhmm.Run("explore", "--grammar", model, "--text", Sentence, "-o", folder.PathOf("page.html")).ExitCode);
    }

    [Fact]
    public void Training_says_how_many_trees_are_too_deep()
    {
        const string Flat = "(S (A a) (B b))\n", Deep = "(S (A a) (R (S (A a) (B b)) (B b)))\n";
        Assert.Contains("too deep for a store of depth 1: 2\n", Train(Deep + Flat + Deep, "--depth", "1").Outcome.Error);
        Assert.Contains("no tree fits in a store of depth 1", Train(Deep, "--depth", "1").Outcome.Error);
        Assert.Equal(2, Train(Flat, "--cycles", "3").Outcome.ExitCode);
    }

    [Fact]
    public void Only_the_latent_method_warns_of_a_treebank_too_small_for_its_cycles()
    {
        var (model, counted) = Train("(S (A a) (B b))");
        Assert.DoesNotContain("too few", counted.Error);
        Assert.Contains("2 words are too few for 4 cycles", Hhmm.Run("train", folder.PathOf("trees.mrg"), "-o", model).Error);
    }

    [Theory]
    [InlineData(1, "only the store decoder reads", "parse", "--decoder", "factored")]
    [InlineData(1, "counted at depth 4", "parse", "--depth", "3")]
    [InlineData(1, "need the factored decoder", "parse", "--kbest", "2")]
    [InlineData(1, "need the factored decoder", "parse", "--segment")]
    [InlineData(1, "need the factored decoder", "score")]
    [InlineData(2, "needs --decoder store", "parse", "--decoder", "factored", "--beam", "5")]
    [InlineData(2, "from 1 to 100000", "measures", "--beam", "0")]
    public void What_cannot_work_says_so(int exitCode, string cause, params string[] call)
    {
        var outcome = Hhmm.Pipe(Sentence, [.. call, "--grammar", Train(MadeUpTreebank.Text(50)).Model]);
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(exitCode, outcome.ExitCode);
    }

    [Fact]
    public void Unpruned_the_two_decoders_write_the_same_trees_and_measures()
    {
        Assert.Equal(Run("parse", "factored"), Run("parse", "store"));
        Assert.All(Cells("factored").Zip(Cells("store")), cell => Assert.Equal(cell.First, cell.Second, 1e-3));

        static string Run(string command, string decoder) =>
            Hhmm.Run(command, "--grammar", Grammar, "--text", GardenPath, "--exact", "--decoder", decoder).Out;

        static double[] Cells(string decoder) => [.. Run("measures", decoder).Split('\n').Skip(1)
            .SelectMany(row => row.Split('\t').Where(cell => cell.Any(char.IsDigit)))
            .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).DefaultIfEmpty(double.NaN)];
    }

    [Fact]
    public void A_narrow_beam_is_led_down_the_garden_path_but_does_not_blame_the_grammar()
    {
        var parser = GrammarLoader.Load(Grammar);
        var narrow = parser.WithStoreDecoder(beam: 1).Parse(GardenPath);
        var wide = parser.WithStoreDecoder(beam: 9).Parse(GardenPath);

        Assert.Equal((true, null, GardenPath), (narrow.IsFallback, narrow.Failure, narrow.Tree.Text));
        Assert.Equal(parser.Parse(GardenPath).ToString(), wide.ToString());
        Assert.Equal(2, parser.WithStoreDecoder().Parse("the horse the barn").Failure!.Index);
        Assert.Throws<ArgumentOutOfRangeException>(() => parser.WithStoreDecoder(0));
    }

    [Fact]
    public void Unpruned_it_finds_the_likeliest_tree_in_an_author_s_own_rules() => Gen.Int.ForAll(40, seed =>
    {
        var rules = AuthorsRules.Random(seed);
        var plan = Pcfg.Read(rules.ToString(), depth: 8).Plan!;
        var parser = GrammarLoader.Load(plan).WithStoreDecoder();
        foreach (string words in (string[])["x", "y", "z", "xy", "zx", "yy", "xzx", "yxz", "zzyx"])
        {
            var parse = parser.ParseWords(words.Select(word => $"{word}"), Preset.Exact);
            Assert.Equal(Math.Log2(rules.Sum(words) / plan.Layout.Sizes.Total), parse.LogProbability, 1e-3);
            if (parse.Failure is null)
                Assert.Equal(Math.Log(rules.Best(words)), Math.Log(rules.Weigh(parse.Tree)), 1e-5);
        }
    });

    private (string Model, Hhmm.Outcome Outcome) Train(string text, params string[] options)
    {
        string model = folder.PathOf("counted.hhmm"), trees = folder.Write("trees.mrg", text);
        return (model, Hhmm.Run(["train", trees, "-o", model, "--method", "counted", .. options]));
    }
}
