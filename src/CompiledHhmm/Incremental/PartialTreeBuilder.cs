using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>Draws a store as a tree by following the heaviest link of each item and sign.</summary>
internal sealed class PartialTreeBuilder(ParserTables tables, Step last, Column pending)
{
    private readonly Step[] steps = Steps(last);

    /// <summary>The trees of the signs that have been built. They are asked for from the left, so no call goes deep.</summary>
    private readonly Dictionary<(int Position, int Sign), Tree[]> built = [];

    /// <summary>Each item hangs in the awaited sign of the one above. The innermost awaited sign has no children.</summary>
    public Tree Build(StoreWeight store)
    {
        var items = store.Resolve(pending);
        Tree[] below = [];
        for (int level = items.Length - 1; level >= 0; level--)
        {
            var column = level == items.Length - 1 ? pending : items[level + 1].Origin;
            below = Spine(column, store.Items[level], Wrap(items[level].Awaited, below, showHidden: below.Length == 0));
        }

        return items[0].Active == ParserTables.Root ? below[0] : Wrap(ParserTables.Root, below)[0];
    }

    public Tree BuildComplete() => Complete(steps.Length - 1, last.Column.FindRoot())[0];

    private static Step[] Steps(Step? step)
    {
        var steps = new Step[step!.Column.Position + 1];
        for (; step is not null; step = step.Previous)
            steps[step.Column.Position] = step;
        return steps;
    }

    /// <summary>
    /// The links from an item's awaited sign up to its active one, each with the position of its left child's last word.
    /// </summary>
    private IEnumerable<(Link Link, int Position)> Links(Column column, int item)
    {
        while (item != Column.None)
        {
            var link = column.HeaviestLink(column.Items[item].FirstLink);
            yield return (link, column.Position - 1);
            if (link.Sign != Column.None)
                column = steps[column.Position - 1].Column.Signs[link.Sign].Origin;
            item = link.Item;
        }
    }

    private Tree[] Spine(Column column, int item, Tree[] awaited)
    {
        foreach (var (link, position) in Links(column, item))
            awaited = Apply(link.Rule, link.Sign == Column.None ? awaited : [.. Complete(position, link.Sign), .. awaited]);
        return awaited;
    }

    private Tree[] Complete(int position, int index)
    {
        // Left children first, on a stack of our own: a left-branching sentence nests as deep as it is long.
        var todo = new Stack<(int Position, int Sign)>([(position, index)]);
        while (!built.ContainsKey((position, index)))
        {
            var (at, number) = todo.Peek();
            var column = steps[at].Column;
            var sign = column.Signs[number];
            int item = sign.FirstLink == Column.None ? Column.None : column.HeaviestLink(sign.FirstLink).Item;
            var missing = Links(column, item)
                .Where(each => each.Link.Sign != Column.None && !built.ContainsKey((each.Position, each.Link.Sign)))
                .ToList();
            missing.ForEach(each => todo.Push((each.Position, each.Link.Sign)));
            if (missing.Count == 0)
            {
                built[todo.Pop()] = item == Column.None
                    ? Word(at, sign.Category)
                    : Raise(column.Items[item].Active, sign.Category, Spine(column, item, Word(at, column.Items[item].Awaited)));
            }
        }

        return built[(position, index)];
    }

    /// <summary>A word as a whole category, under the likeliest tag that can be or become one.</summary>
    private Tree[] Word(int position, int category)
    {
        int best = tables.Lexicon.Entries(steps[position].Column.Word).ToArray()
            .Select(entry => (Tag: tables.Lexicon.ProfileTags[entry.Profile], entry.Weight))
            .MaxBy(entry => entry.Weight * (entry.Tag == category ? 1 : UnaryParent(entry.Tag, category).Weight)).Tag;
        int label = tables.CategoryLabels[best];
        return Raise(best, category, [new Tree(label < 0 ? "" : tables.Labels[label], steps[position].Token, label)]);
    }

    private Option UnaryParent(int child, int parent) =>
        tables.Transitions.Between(child, parent).ToArray().DefaultIfEmpty().MaxBy(option => option.Weight);

    private Tree[] Raise(int child, int parent, Tree[] trees) =>
        child == parent ? trees : Apply(UnaryParent(child, parent).Rule, trees);

    private Tree[] Apply(int index, Tree[] children)
    {
        var rule = tables.Rules[index];
        for (int link = rule.ChainEnd - 1; link >= rule.ChainStart; link--)
            children = [new Tree(tables.Labels[tables.Chains[link]], children, tables.Chains[link])];
        return Wrap(rule.Parent, children);
    }

    private Tree[] Wrap(int category, Tree[] children, bool showHidden = false) =>
        tables.CategoryLabels[category] >= 0 || showHidden
            ? [new Tree(tables.CategoryNames[category], children, tables.CategoryLabels[category])]
            : children;
}
