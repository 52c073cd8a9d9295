using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Forests;

/// <summary>Reads the ranked derivations of a forest out as trees.</summary>
internal sealed class ForestTrees
{
    private readonly ParserTables tables;
    private readonly Forest forest;
    private readonly TreeBuilder builder;
    private Buffer<Visit> pending = new();
    private int closing;

    public ForestTrees(ParserTables tables, Forest forest) =>
        (this.tables, this.forest, builder) = (tables, forest, new TreeBuilder(tables, Confidence));

    public Tree Build(Ranking ranking, int rank, ReadOnlySpan<Token> tokens)
    {
        pending.Add(new Visit(forest.Root, rank));
        while (pending.Count > 0)
        {
            var visit = pending[--pending.Count];
            ref var node = ref forest.Nodes[visit.Node];
            if (node.IsTag)
            {
                builder.AddWord(node.Category, tokens[node.Start], node.Posteriors / forest.Grammars);
                continue;
            }

            var derivation = ranking[visit.Node, visit.Rank];
            ref var edge = ref forest.Edges[derivation.Edge];
            if (visit.FirstChild != Column.None)
            {
                closing = visit.Node;
                builder.Apply(edge.Rule, visit.FirstChild);
                continue;
            }

            if (edge.Rule != Hyperedge.NoRule)
                pending.Add(visit with { FirstChild = builder.Trees.Length });
            pending.Add(new Visit(edge.Right, derivation.RightRank));
            if (edge.Left != Hyperedge.NoChild)
                pending.Add(new Visit(edge.Left, derivation.LeftRank));
        }

        return builder.Take();
    }

    /// <summary>The mean posterior of the hyperedges that put a label over the words of the node that is being closed.</summary>
    private float Confidence(int label)
    {
        ref var over = ref forest.Nodes[closing];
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

    /// <summary>A derivation to visit, or to close over the trees from <c>FirstChild</c> on.</summary>
    private record struct Visit(int Node, int Rank, int FirstChild = Column.None);
}
