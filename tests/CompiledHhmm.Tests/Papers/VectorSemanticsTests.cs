using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Papers.VectorSemantics;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Corpus;
using CsCheck;

namespace CompiledHhmm.Tests.Papers;

public sealed class VectorSemanticsTests
{
    private static readonly HeadedGrammar Grammar = new(MadeUpTreebank.Trees(MadeUpTreebank.Text(150)), 1000);

    private static readonly HeadedGrammar English = new(MadeUpTreebank.Trees("""
        (ROOT (S (NP (DT The) (JJ old) (NNS engineers)) (VP (VBD pulled) (PRT (RP off)) (NP (DT a) (NN trick))) (. .)))
        (ROOT (S (NP (NNS tricks)) (VP (VBD pulled) (NP (NNS engineers)))))
        (ROOT (S (VP (VBD pulled))))
        """), 3);

    [Fact]
    public void Equation_4_gives_0_18_for_the_example_of_figure_1()
    {
        // Over (pulled, the, unk): 0.4 × (0.1 × 0 + 0.4 × 1 + 0.5 × 0.1) × 1. The paper prints 0.036.
        Concepts[] modifierColumns = [Vector(0, 0, 0.1f), Vector(0.2f, 0, 0.4f), Vector(0.8f, 1, 0.5f)];
        Concepts the = Vector(0, 1, 0.1f), engineers = Vector(0, 0, 1);

        var phrase = Concepts.Compose(Vector(0.2f, 0.1f, 0.4f), engineers, the.Through(modifierColumns));

        Assert.Equal([0, 0, 0.18], [phrase[0], phrase[1], Math.Round(phrase[2], 6)]);

        static Concepts Vector(params float[] values) => Concepts.Of(values.Length, index => values[index]);
    }

    [Fact]
    public void Heads_are_found_through_binarisation() => Assert.Equal(
        ["@JJ_+: NNS", "@NP_+: VP", "@VBD_+: VBD", "NP: @JJ_+", "NP: NN", "S: @NP_+", "S: VP", "VP: @VBD_+", "VP: VBD"],
        English.Rules.Zip(English.HeadIsLeft).Where(each => !each.First.IsUnary)
            .Select(each => (each.First.Parent, Head: each.Second ? each.First.Left : each.First.Right))
            .Select(each => $"{English.Categories[each.Parent].Label}: {English.Categories[each.Head].Label}")
            .Order(StringComparer.Ordinal));

    [Fact]
    public void The_chart_equals_a_sum_over_every_tree_and_cluster() =>
        Gen.Select(Gen.Int[0, 1000], Gen.Int[1, 4], Gen.Bool).ForAll(12, (seed, clusters, isEnglish) =>
        {
            var model = new ClusterTrainer(isEnglish ? English : Grammar, clusters).Iterations(seed).ElementAt(1);
            Token[] words = Words(isEnglish ? "Tricks pulled a wug" : "the dog sees the cats near the wug .");

            // With one cluster, the best vector is also the best derivation.
            foreach (bool sums in clusters == 1 ? [true, false] : (bool[])[true])
                Assert.Equal(Math.Log(Scalar(model, words, sums)), new VectorChart(model, words, sums).LogProbability, 1e-4);
        });

    [Fact]
    public void An_iteration_equals_one_that_lists_every_choice_of_clusters()
    {
        var models = new ClusterTrainer(English, 2, smoothing: 1e-7f).Iterations(seed: 3).Take(2).ToArray();
        var (before, after) = (models[0], models[1]);
        double[,,] relations = new double[English.Categories.Length, 2, 2];
        double[,] rules = new double[English.Rules.Length, 2];
        foreach (var (tree, headwords) in English.Trees.Zip(English.Headwords))
        {
            var choices = Choices(before, tree, headwords).ToList();
            double total = choices.Sum(choice => choice.Weight);
            foreach (var (of, weight) in choices)
            {
                foreach (var (index, node) in tree.Index().Where(each => each.Item.Rule != Node.None))
                {
                    rules[node.Rule, of[index]] += weight / total;
                    if ((English.HeadIsLeft[node.Rule] ? node.Right : node.Left) is not Node.None and var modifier)
                        relations[tree[modifier].Category, of[modifier], of[index]] += weight / total;
                }
            }
        }

        foreach (var (index, rule) in English.Rules.Index())
        {
            double all = English.Rules.Index().Where(each => each.Item.Parent == rule.Parent).Sum(each => rules[each.Index, 1]);
            Assert.Equal(rules[index, 1] / all, after.Rules[index][1], 1e-4);
            if (!rule.IsUnary && (English.HeadIsLeft[index] ? rule.Right : rule.Left) is var modifier)
            {
                double share = relations[modifier, 0, 1] / (relations[modifier, 0, 1] + relations[modifier, 1, 1]);
                Assert.Equal(share, after.Relations[modifier][0][1], 1e-4);
            }
        }
    }

    [Fact]
    public void Clusters_learn_an_agreement_that_one_cluster_cannot_see()
    {
        Assert.InRange(Preference(new ClusterTrainer(Grammar, 1).Iterations(1).First()), -1, 1);
        Assert.True(Preference(new ClusterTrainer(Grammar, 8).Iterations(1).ElementAt(60)) > 2);

        static double Preference(ClusterModel model) =>
            new VectorChart(model, Words("the dog sees the cat ."), sums: true).LogProbability
            - new VectorChart(model, Words("the dog see the cat ."), sums: true).LogProbability;
    }

    [Fact]
    public void Trees_come_back_in_the_treebank_s_labels_and_a_long_one_does_not_underflow()
    {
        var model = new ClusterTrainer(English, 3).Iterations(1).First();
        Assert.Equal("(ROOT (S (VP (VBD pulled))))", VectorParse.Of(model, Words("pulled"))!.Tree.ToString());
        Assert.Equal(
            "(ROOT (S (NP (DT The) (JJ old) (NNS engineers)) (VP (VBD pulled) (NP (NNS tricks))) (. .)))",
            VectorParse.Of(model, Words("The old engineers pulled tricks ."))!.Tree.ToString());

        Token[] words = Words("the dog sees the cat" + string.Concat(Enumerable.Repeat(" near the wug", 31)) + " .");
        var chart = new VectorChart(new ClusterTrainer(Grammar, 3).Iterations(1).First(), words, sums: true);
        Assert.InRange(chart.LogProbability, -2000, Math.Log(float.Epsilon));
    }

    [Fact]
    public void The_command_gives_scores_clusters_and_vectors()
    {
        using var folder = new TempFolder();
        folder.Write("train/a.mrg", MadeUpTreebank.Text(100));
        folder.Write("dev/a.mrg", "(ROOT (S (NP (D the) (N dog)) (VP (V sees) (NP (D the) (N cat))) (. .)))\n(ROOT (N dog))");

        Assert.Matches(@"\n +1 +100\.00 +83\.62 +\d\.\d +428\.9 +2 +1 +dev, up to 40 words\n +5 +100\.00 +84\.04 ", Run().Out);
        Assert.Matches(@"^cluster.*\n +1 +1\.000 +the 0\.99\d", Run("--clusters", "1", "--tag", "D").Out);
        Assert.Matches(
            @"^sentence\tlabel\tc1\tc2\tphrase\n1\tROOT\t.*\n1\tNP\t0\.\d+\t0\.\d+\tThe dog\n",
            Run("--clusters", "2", "--text", "The dog sees the cat.").Out);
        Assert.Contains("sentence 1 has no parse", Run("--text", "dog").Error);
        Assert.Contains("more than 100 words", Run("--text", string.Concat(Enumerable.Repeat("dog ", 101))).Error);
        Assert.Contains("no training word has the tag 'VBD'", Run("--tag", "VBD").Error);
        Assert.Contains("leave no test sentence", Run("--every", "3").Error);

        Hhmm.Outcome Run(params string[] options) => Hhmm.Run(["papers", "vector-semantics", folder.Root, .. options]);
    }

    private static Token[] Words(string sentence) => [.. sentence.Split(' ').Select(word => new Token(word, 0))];

    /// <summary>Every way to give the words clusters, which they pass up as heads, with the tree's probability.</summary>
    private static IEnumerable<(int[] Clusters, double Weight)> Choices(ClusterModel model, Node[] tree, int[] headwords)
    {
        for (int bits = 0; bits < 1 << tree.Count(node => node.Rule == Node.None); bits++)
        {
            int[] of = new int[tree.Length];
            int word = 0;
            double weight = 1;
            foreach (var (index, node) in tree.Index())
            {
                if (node.Rule == Node.None)
                {
                    weight *= model.Headwords[headwords[index]][of[index] = (bits >> word++) & 1];
                    continue;
                }

                var (head, modifier) = model.Grammar.HeadIsLeft[node.Rule] ? (node.Left, node.Right) : (node.Right, node.Left);
                weight *= model.Rules[node.Rule][of[index] = of[head]];
                weight *= modifier == Node.None ? 1 : model.Relations[tree[modifier].Category][of[modifier]][of[index]];
            }

            yield return (of, weight * model.Priors[Model.Root][of[^1]]);
        }
    }

    /// <summary>Equation 7, from the top down, with no vectors and no scaling.</summary>
    private static double Scalar(ClusterModel model, Token[] words, bool sums)
    {
        var grammar = model.Grammar;
        var clusters = Enumerable.Range(0, model.Clusters);
        Dictionary<(int, int, int, int, bool), double> known = [];
        return clusters.Sum(cluster => model.Priors[Model.Root][cluster] * Inside(Model.Root, cluster, 0, words.Length));

        double Inside(int category, int cluster, int start, int end, bool mayChain = true)
        {
            if (known.TryGetValue((category, cluster, start, end, mayChain), out double value))
                return value;
            var rules = grammar.Rules.Index().Where(rule => rule.Item.Parent == category);
            double[] ways =
            [
                0,
                .. from emission in end == start + 1 ? grammar.Lexicon.Emissions(words[start].Text) : []
                   where grammar.Lexicon.Headwords[emission.Headword].Tag == category
                   let casing = sums ? 1.0 : emission.OfCasing
                   select casing * model.Headwords[emission.Headword][cluster] * emission.OfHeadword,
                .. from rule in rules
                   where rule.Item.IsUnary && mayChain
                   select model.Rules[rule.Index][cluster] * Inside(rule.Item.Right, cluster, start, end, mayChain: false),
                .. from rule in rules
                   where !rule.Item.IsUnary
                   from split in Enumerable.Range(start + 1, end - start - 1)
                   from other in clusters
                   let isLeft = grammar.HeadIsLeft[rule.Index]
                   select Inside(rule.Item.Left, isLeft ? cluster : other, start, split)
                       * Inside(rule.Item.Right, isLeft ? other : cluster, split, end)
                       * model.Rules[rule.Index][cluster]
                       * model.Relations[isLeft ? rule.Item.Right : rule.Item.Left][other][cluster],
            ];
            return known[(category, cluster, start, end, mayChain)] = sums ? ways.Sum() : ways.Max();
        }
    }
}
