using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Forests;

/// <summary>
/// Gives a derivation the treebank's shape: unary chains restored, and the categories of binarisation spliced out.
/// </summary>
internal sealed class TreeBuilder(ParserTables tables)
{
    private const string Unlabelled = "X";

    private Buffer<Visit> pending = new();
    private Buffer<Tree> done = new();

    public Tree Build(Forest forest, Ranking ranking, int rank, ReadOnlySpan<Token> tokens)
    {
        pending.Add(new Visit(forest.Root, rank));
        while (pending.Count > 0)
        {
            var visit = pending[--pending.Count];
            ref var node = ref forest.Nodes[visit.Node];
            if (node.IsTag)
            {
                done.Add(Leaf(node.Category, tokens[node.Start], node.Posteriors / forest.Grammars));
                continue;
            }

            var derivation = ranking[visit.Node, visit.Rank];
            ref var edge = ref forest.Edges[derivation.Edge];
            if (visit.FirstChild != Column.None)
            {
                Close(forest, node, tables.Rules[edge.Rule], visit.FirstChild);
                continue;
            }

            if (edge.Rule != Hyperedge.NoRule)
                pending.Add(visit with { FirstChild = done.Count });
            pending.Add(new Visit(edge.Right, derivation.RightRank));
            if (edge.Left != Hyperedge.NoChild)
                pending.Add(new Visit(edge.Left, derivation.LeftRank));
        }

        var tree = done[--done.Count];
        done[0] = null!;
        return tree;
    }

    /// <summary>A word outside any parse, under its commonest tag.</summary>
    public Tree Tagged(Token token, Word word)
    {
        LexicalEntry best = default;
        foreach (var entry in tables.Lexicon.Entries(word))
            best = entry.Weight > best.Weight ? entry : best;
        return best.Weight > 0 ? Leaf(tables.Lexicon.ProfileTags[best.Profile], token, 0) : new Tree(Unlabelled, token);
    }

    /// <summary>Words without any analysis.</summary>
    public static Tree Bare(ReadOnlySpan<Token> tokens) => new("", [.. tokens.ToArray().Select(token => new Tree("", token))]);

    public Tree Root(Tree[] children) => Phrase(tables.CategoryLabels[ParserTables.Root], children, 0);

    private void Close(Forest forest, in ForestNode node, TableRule rule, int firstChild)
    {
        for (int link = rule.ChainEnd - 1; link >= rule.ChainStart - 1; link--)
        {
            int label = link < rule.ChainStart ? tables.CategoryLabels[rule.Parent] : tables.Chains[link];
            if (label < 0)
                continue;
            Tree[] children = [.. done.Span[firstChild..]];
            done.Span[firstChild..].Clear();
            done.Count = firstChild;
            done.Add(Phrase(label, children, Confidence(forest, node, label)));
        }
    }

    /// <summary>The mean posterior of the hyperedges that put a label over a node's words.</summary>
    private float Confidence(Forest forest, in ForestNode over, int label)
    {
        float sum = 0;
        for (int index = forest.LastOver(over.Start, over.End); index != Column.None; index = forest.Nodes[index].Next)
        {
            foreach (ref var edge in forest.Edges.Span[forest.Nodes[index].FirstEdge..forest.Nodes[index].EdgeEnd])
            {
                if (edge.Rule == Hyperedge.NoRule)
                    continue;
                ref var rule = ref tables.Rules[edge.Rule];
                var chain = tables.Chains.AsSpan(rule.ChainStart..rule.ChainEnd);
                if (tables.CategoryLabels[rule.Parent] == label || chain.Contains(label))
                    sum += edge.Posteriors;
            }
        }

        return sum / forest.Grammars;
    }

    private Tree Phrase(int label, Tree[] children, float confidence) => new(tables.Labels[label], children, label, confidence);

    private Tree Leaf(int tag, Token token, float confidence) =>
        tables.CategoryLabels[tag] is >= 0 and var label
            ? new Tree(tables.Labels[label], token, label, confidence)
            : new Tree("", token, confidence: confidence);

    /// <summary>A derivation to visit, or to close over the trees from <c>FirstChild</c> on.</summary>
    private record struct Visit(int Node, int Rank, int FirstChild = Column.None);
}
