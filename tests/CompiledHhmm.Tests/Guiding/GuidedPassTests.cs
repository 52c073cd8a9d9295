using CompiledHhmm.Contract;
using CompiledHhmm.Forests;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Guiding;
using CompiledHhmm.Spans;
using CompiledHhmm.Tables;
using CompiledHhmm.Tests.Spans;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Tests.Guiding;

/// <summary>Without pruning, the guided pass must weigh each tree by the product of its decisions, as brute force does.</summary>
public sealed class GuidedPassTests
{
    [Theory]
    [InlineData("Kim ate rice", 4)]
    [InlineData("the cook took the fish with forks", 4)]
    [InlineData("Kim ate the soup with herbs with spoons", 4)]
    [InlineData("Kim ate the soup with herbs with spoons", 1)]
    public void Each_rule_has_the_posterior_that_all_trees_within_the_depth_give_it(string sentence, int depth)
    {
        var tables = GrammarLoader.Load(new ParserPlan(Attachments.TrainGuided(epochs: 1), depth)).Engine.Tables;
        Token[] tokens = [.. sentence.Split(' ').Select(word => new Token(word, 0))];
        var network = new SpanRescorer(tables.Guide, ByteProduct.For(default(LoadedCode), VectorWidths.Widest));
        network.Read(tokens, ignoresCapitals: false);
        var (search, pruner) = (new GuidedSearch(tables, network.Network), new Pruner());

        Assert.True(search.Read(Array.ConvertAll(tokens, token => tables.Lexicon.Find(token.Text)), beam: 0, default));
        pruner.Prune(search.Chart.Columns, threshold: 0);

        var trees =
            new BruteForce(tables, network.Network).Trees(ParserTables.Root, isRight: false, 0, tokens.Length, depth).ToList();
        double total = trees.Sum(tree => tree.Weight);
        var expected = trees.SelectMany(tree => tree.Rules, (tree, rule) => (rule.Key, Share: tree.Weight / total))
            .ToLookup(rule => rule.Key);
        var found = pruner.Keys.ToArray().Zip(pruner.Shares.ToArray()).ToLookup(rule => rule.First);
        Assert.Equal(expected.Select(rule => rule.Key).Order(), found.Select(rule => rule.Key).Order());
        Assert.All(expected, rule => Assert.Equal(rule.Sum(use => use.Share), found[rule.Key].Sum(use => use.Second), 1e-4));
    }

    private sealed class BruteForce(ParserTables tables, SpanNetwork network)
    {
        private readonly GuideTables guide = tables.Guide;

        /// <summary>A phrase that is the left child of a right child uses up one level of the store.</summary>
        public IEnumerable<(double Weight, PlacedRule[] Rules)> Trees(int top, bool isRight, int start, int end, int levels) =>
            end == start + 1 ? Words(top, isRight, start) :
            from made in guide.Joins.Index()
            where levels > 0 && made.Item.Top == top && made.Item.IsRight == isRight
            from rule in tables.Rules.Index()
            where rule.Item.Parent == made.Item.Bottom && !rule.Item.IsUnary
            let awaited = Array.IndexOf(guide.Awaited, guide.IsTag(rule.Item.Right) ? Decision.Tag : rule.Item.Right)
            from split in Enumerable.Range(start + 1, end - start - 1)
            let weight = Math.Exp(network.Joins[split - 1][made.Index] + network.Joins[split - 1][guide.Joins.Length + awaited])
            from left in Trees(rule.Item.Left, isRight: false, start, split, isRight ? levels - 1 : levels)
            from right in Trees(rule.Item.Right, isRight: true, split, end, levels)
            select (weight * left.Weight * right.Weight,
                (PlacedRule[])[new(rule.Index, start, split, end), .. left.Rules, .. right.Rules]);

        private IEnumerable<(double Weight, PlacedRule[] Rules)> Words(int top, bool isRight, int word) =>
            from tag in guide.Tags.Index()
            where tag.Item == top || tables.Rules.Any(rule => rule.IsUnary && rule.Parent == top && rule.Right == tag.Item)
            let fork = Array.IndexOf(guide.Forks, new(isRight, tag.Item == top ? Decision.Tag : top, Decision.Tag))
            where fork >= 0
            select (Math.Exp(network.Tags[word][tag.Index] + network.Tags[word][guide.Tags.Length + fork]),
                Array.Empty<PlacedRule>());
    }
}
