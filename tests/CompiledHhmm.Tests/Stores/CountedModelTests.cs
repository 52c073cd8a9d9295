using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Tests.Transforms;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;
using CsCheck;

namespace CompiledHhmm.Tests.Stores;

public class CountedModelTests
{
    [Fact]
    public void The_paper_s_sentence_passes_through_the_incomplete_signs_of_its_right_corner_tree()
    {
        var tree = Penn.Tree(PaperFigure.Flat);
        var state = Words(tree).Aggregate(Counted.Of((200, PaperFigure.Flat)).Load().Begin(), (all, word) => all.Advance(word));
        var history = state.Histories(10).Single(store => store.Signs[^1] is []).Signs;

        var signs = Penn.Tree(PaperFigure.RightCorner).Nodes().Where(node => node.Label.Contains('/'));
        Assert.Equal(
            signs.OrderBy(sign => tree.Leaves().ToList().FindIndex(leaf => leaf.Text == sign.Leaves().Last().Text))
                .Select(sign => sign.Label),
            history[..^1].Select(store => store[^1].ToString().Replace("@", "")));
        Assert.Equal(2, history.Max(store => store.Length));
        Assert.Equal($"(ROOT {tree})", state.Finish().ToString());
    }

    [Fact]
    public void A_tree_whose_labels_all_differ_is_read_back_exactly() => Gen.Int.ForAll(40, seed =>
    {
        var (random, nodes) = (new Random(seed), 0);
        var tree = new Tree("ROOT", [Draw(height: 4)]);
        int depth = Math.Max(1, StoreDepth.Of(HeadBinariser.Apply(tree)));
        var model = TestModels.Read(ModelWriter.Write(Counted.Of([tree], depth)));
        Assert.Equal(tree.ToString(), model.Load().ParseWords(Words(tree), Preset.Exact).ToString());

        Tree Draw(int height) => height == 0 || random.Next(4) == 0
            ? new Tree($"-T{nodes++}-", new Token($"w{nodes}", 0))
            : new Tree($"@P/%5E{nodes++}", [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Draw(height - 1))]);
    });

    [Fact]
    public void Transitions_are_relative_frequencies_and_not_those_of_a_PCFG()
    {
        // A PCFG would give X the same rules in both places, and so the subject a B half the time.
        var parser = Counted.Of(
            (30, "(S (X (A a)) (V (W v) (X (A a) (B b))))"),
            (10, "(S (X (A a) (B b)) (V (W v) (X (A a))))")).Load();
        var subject = parser.Begin(Preset.Exact).Advance("a");

        Assert.Equal([("W", 0.75), ("B", 0.25)],
            subject.PredictTags(9).Select(tag => (tag.Text, Math.Round(tag.Probability, 5))));
        Assert.Equal(["S/V", "X/B"], subject.Stores(9).Select(store => store.ToString()));
        Assert.Equal(0, subject.EndProbability);
    }

    [Fact]
    public void How_a_sign_joins_depends_on_the_active_sign_once_that_is_common()
    {
        Assert.Equal((0.5, 1.0), (ShareOfC(times: 99), ShareOfC(times: 100)));

        // X has the same parent in both trees, so only the active P or Q tells them apart.
        static double ShareOfC(int times)
        {
            var model = Counted.Of(
                (times, "(P (A a) (R (F f) (X (B b) (C c))))"), (times, "(Q (E e) (R (F f) (X (B b) (D d))))"));
            return Math.Round(model.Load().Begin().Advance("a").Advance("f").Advance("b").PredictTags(1)[0].Probability, 1);
        }
    }

    [Fact]
    public void The_next_words_and_the_end_sum_to_one_after_any_words() => Gen.Int.ForAll(10, seed =>
    {
        var state = Counted.MadeUp.Load().Begin(Preset.Exact);
        foreach (string word in Words(MadeUpTreebank.Trees(MadeUpTreebank.Text(1, seed))[0]).Take(7))
        {
            var next = state.Predict(int.MaxValue).Single(each => each.Text == word);
            Assert.Equal(-Math.Log2(next.Probability), (state = state.Advance(word)).Surprisal, 1e-4);
            Assert.Equal(1, state.EndProbability + state.NextWords().Sum(each => each.Probability), 1e-4);
        }
    });

    [Fact]
    public void A_compiled_model_gives_the_results_of_a_loaded_one()
    {
        var file = new ProjectFile("counted.hhmm", Counted.MadeUp);
        var assembly = GeneratorRun.Of("""[CompiledHhmm.CompiledGrammar("counted.hhmm")] partial class P;""", file).Build();
        string[][] sentences = [.. MadeUpTreebank.Trees(MadeUpTreebank.Text(20, seed: 1)).Select(Words), ["near", "the", "."]];

        Assert.Equal(Results(Counted.MadeUp.Load()), Results(GeneratorRun.Instance(assembly, "P")));

        IEnumerable<string> Results(Parser parser) =>
            from words in sentences
            let parse = parser.ParseWords(words)
            let measures = parser.Measure(string.Join(' ', words)).Select(word => (word.Surprisal, word.Entropy))
            select $"{parse} {parse.LogProbability} {string.Join(' ', measures)}";
    }

    [CorpusFact("masc")]
    public void It_reaches_72_F1_on_MASC()
    {
        var parser = Counted.Of(Treebank.Read([Corpora.PathOf("masc/train")]).Select(entry => entry.Tree)).Load();
        var gold = Treebank.Read([Corpora.PathOf("masc/dev.gold")]).Where((_, index) => index % 8 == 7)
            .Select(entry => entry.Tree);

        Assert.InRange(BracketScore.Of(gold.Select(tree => (tree, (Tree?)parser.ParseWords(Words(tree)).Tree))).F1, 72, 100);
    }

    private static string[] Words(Tree tree) => [.. tree.Tokens.Select(token => token.Text)];
}
