using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Forests;

/// <summary>Links placed rules into a forest, with every unary rule and tag that fits between them.</summary>
internal sealed class ForestBuilder(ParserTables tables)
{
    private readonly Forest forest = new();
    private Buffer<Hyperedge> pending = new();

    /// <summary>The last forest built.</summary>
    public Forest Forest => forest;

    /// <summary>For each word, the tags that it may have. They are listed before a forest is built.</summary>
    public Lists<LexicalEntry> Tags { get; } = new();

    /// <summary>Lets each word have all the tags that the lexicon lists for it.</summary>
    public void ListTags(ReadOnlySpan<Column> columns)
    {
        Tags.Clear();
        foreach (var column in columns)
        {
            Tags.Begin();
            foreach (var entry in tables.Lexicon.Entries(column.Word))
                Tags.Add(entry);
        }
    }

    public Forest Build(Pruner pruned, ReadOnlySpan<Column> columns)
    {
        var keys = pruned.Keys;
        forest.Clear();
        for (int index = 0; index < keys.Length;)
        {
            var first = new PlacedRule(keys[index]);
            int parent = tables.Rules[first.Rule].Parent;
            pending.Clear();
            for (; index < keys.Length; index++)
            {
                var placed = new PlacedRule(keys[index]);
                var rule = tables.Rules[placed.Rule];
                if (rule.Parent != parent || placed.Start != first.Start || placed.End != first.End)
                    break;
                if (index == 0 || keys[index] != keys[index - 1])
                {
                    int left = Top(rule.Left, placed.Start, placed.Split, columns);
                    pending.Add(new Hyperedge(placed.Rule, left, Top(rule.Right, placed.Split, placed.End, columns)));
                }

                pending[pending.Count - 1].Share += pruned.Shares[index];
            }

            int firstEdge = forest.Edges.Count;
            pending.Span.CopyTo(forest.Edges.Append(pending.Count));
            forest.Add(new ForestNode { Category = parent, Start = first.Start, End = first.End, FirstEdge = firstEdge });
        }

        forest.Root = Top(ParserTables.Root, 0, columns.Length, columns);
        return forest;
    }

    /// <summary>The node that a parent sees. All that branch over the span are in place by now.</summary>
    private int Top(int category, int start, int end, ReadOnlySpan<Column> columns)
    {
        int last = forest.LastOver(start, end);
        for (int node = last; node != Column.None; node = forest.Nodes[node].Next)
        {
            if (forest.Nodes[node].IsTop && forest.Nodes[node].Category == category)
                return node;
        }

        if (end == start + 1)
            last = AddTags(category, columns[start], last);
        int firstEdge = forest.Edges.Count;
        for (int node = last; node != Column.None; node = forest.Nodes[node].Next)
        {
            if (forest.Nodes[node].IsTop)
                continue;
            if (forest.Nodes[node].Category == category)
                forest.Edges.Add(new Hyperedge(Hyperedge.NoRule, Hyperedge.NoChild, node));
            foreach (var unaryParent in tables.Transitions.Between(forest.Nodes[node].Category, category))
                forest.Edges.Add(new Hyperedge(unaryParent.Rule, Hyperedge.NoChild, node));
        }

        var top = new ForestNode { Category = category, Start = start, End = end, FirstEdge = firstEdge, IsTop = true };
        return forest.Add(top);
    }

    /// <summary>Adds those tags of a word that are a category, or have it as a unary parent.</summary>
    private int AddTags(int category, Column column, int last)
    {
        foreach (var entry in Tags[column.Position])
        {
            int tag = tables.Lexicon.ProfileTags[entry.Profile];
            bool wanted = tag == category || !tables.Transitions.Between(tag, category).IsEmpty;
            for (int node = last; wanted && node != Column.None; node = forest.Nodes[node].Next)
                wanted = forest.Nodes[node].IsTop || forest.Nodes[node].Category != tag;
            if (wanted)
            {
                last = forest.Add(new ForestNode
                {
                    Category = tag,
                    Start = column.Position,
                    End = column.Position + 1,
                    FirstEdge = forest.Edges.Count,
                    Entry = entry,
                    Casing = column.Word.Casing,
                });
            }
        }

        return last;
    }
}
