namespace CompiledHhmm.Papers.MultiComponent;

/// <summary>
/// The CKY-style parser of Schuler, Chiang and Dras (2000, figure 8), in O(n⁶) steps. It reads a site-segment as a false
/// auxiliary tree, which is pushed between the two trees of a set and popped back into its own tree when the set is whole.
/// </summary>
internal sealed class Chart
{
    public const int MaxWords = 40, MaxSteps = 500_000;

    private readonly Dictionary<Item, List<BackPointer>> items = [];
    private readonly Queue<Item> agenda = [];
    private readonly Join<(Node Child, int Start)> children;
    private readonly Join<(string Label, int Start, int End)> pushes;
    private readonly Join<(Node Low, int Start, int End)> pops;
    private readonly Join<(string Upper, string Lower, int Start, int End)> popPushes;
    private readonly ILookup<(NodeKind, string), Node> nodes;
    private readonly HashSet<(string Upper, string Lower)> pairLabels;
    private int steps;

    private Chart(TreeSet[] sets)
    {
        nodes = sets.SelectMany(set => set.Nodes).ToLookup(node => (node.Kind, node.Label));
        pairLabels = [.. sets.Where(set => set.IsPair).Select(set => (set.Root.Label, set.Lower!.Label))];
        (children, pushes, pops, popPushes) = (new(Binary), new(Push), new(Pop), new(PopPush));
    }

    public IReadOnlyList<BackPointer> this[Item item] => items[item];

    /// <summary>The initial trees that cover the sentence, with a root of the given label.</summary>
    public IEnumerable<Item> Goals(string label, int length) => nodes[(NodeKind.Interior, label)]
        .Where(node => node == node.Set.Root && node.Set.Foot is null)
        .Select(root => new Item(root, Item.Top, 0, length))
        .Where(items.ContainsKey);

    /// <summary>The full chart of a sentence, or null if it would take more than <see cref="MaxSteps"/>.</summary>
    public static Chart? Of(IEnumerable<TreeSet> grammar, string[] words)
    {
        TreeSet[] usable = [.. grammar.Where(set => set.Words.All(words.Contains))];
        var chart = new Chart(usable);
        var axioms = usable.SelectMany(set => set.Nodes).SelectMany(node => chart.Axioms(node, words));
        foreach (var axiom in axioms.Take(MaxSteps + 1))
            chart.Add(axiom, new(Rule.Gather));
        while (chart.steps <= MaxSteps && chart.agenda.TryDequeue(out var item))
            chart.Infer(item);
        return chart.steps <= MaxSteps ? chart : null;
    }

    /// <summary>The rules Leaf, Foot and Pseudopod.</summary>
    private IEnumerable<Item> Axioms(Node node, string[] words)
    {
        var starts = Enumerable.Range(0, words.Length);
        if (node.Kind == NodeKind.Word)
            return starts.Where(i => words[i] == node.Label).Select(i => new Item(node, Item.Top, i, i + 1));

        bool isLowerFoot = node.Kind == NodeKind.Foot && node != node.Set.Foot;
        bool isLowerSite = node is { Kind: NodeKind.Interior, Parent: not null }
            && pairLabels.Any(pair => pair.Lower == node.Label);
        return isLowerFoot || isLowerSite
            ? from start in starts
              from end in Enumerable.Range(start + 1, words.Length - start)
              select new Item(node, Item.Top, start, end, (start, end), Low: isLowerSite ? node : null)
            : [];
    }

    private void Infer(Item item)
    {
        var node = item.Node;
        if (item.Dot == node.Children.Length)
            InferFromBottom(item);
        else if (item.Dot != Item.Top)
            children.AddFirst((node.Children[item.Dot], item.End), item);
        else if (node.Parent is null)
            InferFromRoot(item);
        else if (node.Position == 0)
            Add(item with { Node = node.Parent, Dot = 1 }, new(Rule.Gather, item));
        else
            children.AddSecond((node, item.Start), item);
    }

    /// <summary>A node with the code − may stay as it is, be a lower site, or be the upper site of a site-segment.</summary>
    private void InferFromBottom(Item item)
    {
        Add(item with { Dot = Item.Top }, new(Rule.Gather, item));
        pops.AddFirst((item.Node, item.Start, item.End), item);
        if (item is { High: null, Low: { } low, Gap: var (start, end) } && pairLabels.Contains((item.Node.Label, low.Label)))
            pushes.AddSecond((low.Label, start, end), item);
    }

    private void InferFromRoot(Item item)
    {
        var set = item.Node.Set;
        if (item is { High: not null, Low: { } low, Gap: var (start, end) })
        {
            pops.AddSecond((low, start, end), item);
            if (set.IsPair)
                popPushes.AddSecond((set.Root.Label, set.Lower!.Label, start, end), item);
        }
        else if (item.Gap is null)
        {
            foreach (var site in nodes[(NodeKind.Substitution, item.Node.Label)])
                Add(item with { Node = site }, new(Rule.Substitute, item));
        }
        else if (item.Low is null)
        {
            InferFromLowerTree(item, set);
        }
    }

    private void InferFromLowerTree(Item lower, TreeSet set)
    {
        if (set.IsPair)
        {
            pushes.AddFirst((lower.Node.Label, lower.Start, lower.End), lower);
            popPushes.AddFirst((set.Root.Label, lower.Node.Label, lower.Start, lower.End), lower);
        }

        // Ordinary adjunction pushes an empty site-segment, for which the figure has no item.
        if (set.Root.Label != lower.Node.Label)
            return;
        foreach (var site in nodes[(NodeKind.Interior, lower.Node.Label)])
            Add(lower with { Node = set.Foot!, High = site, Low = site }, new(Rule.Push, lower));
    }

    /// <summary>Binary 1 and 2, for any number of children. Only one of them may have a gap.</summary>
    private void Binary(Item left, Item child)
    {
        if (left.Gap is not null && child.Gap is not null)
            return;
        var gapped = child.Gap is null ? left : child;
        var longer = gapped with { Node = left.Node, Dot = left.Dot + 1, Start = left.Start, End = child.End };
        Add(longer, new(Rule.Gather, left, child));
    }

    private void Push(Item lower, Item segment)
    {
        var foot = segment with { Node = lower.Node.Set.Foot!, Dot = Item.Top, Gap = lower.Gap, High = segment.Node };
        if (foot.Node.Label == segment.Node.Label)
            Add(foot, new(Rule.Push, lower, segment));
    }

    private void Pop(Item below, Item upper) =>
        Add(below with { Node = upper.High!, Dot = Item.Top, Start = upper.Start, End = upper.End }, new(Rule.Pop, below, upper));

    private void PopPush(Item lower, Item upper) =>
        Add(upper with { Node = lower.Node.Set.Foot!, Gap = lower.Gap }, new(Rule.PopPush, lower, upper));

    private void Add(Item item, BackPointer from)
    {
        steps++;
        if (items.TryAdd(item, [from]))
            agenda.Enqueue(item);
        else
            items[item].Add(from);
    }

    /// <summary>Applies a rule of two antecedents once to each pair with the same key, in whichever order they come.</summary>
    private sealed class Join<TKey>(Action<Item, Item> rule)
        where TKey : notnull
    {
        private readonly Dictionary<TKey, (List<Item> Firsts, List<Item> Seconds)> waiting = [];

        public void AddFirst(TKey key, Item first)
        {
            var (firsts, seconds) = At(key);
            firsts.Add(first);
            seconds.ForEach(second => rule(first, second));
        }

        public void AddSecond(TKey key, Item second)
        {
            var (firsts, seconds) = At(key);
            seconds.Add(second);
            firsts.ForEach(first => rule(first, second));
        }

        private (List<Item> Firsts, List<Item> Seconds) At(TKey key) =>
            waiting.TryGetValue(key, out var lists) ? lists : waiting[key] = ([], []);
    }
}
