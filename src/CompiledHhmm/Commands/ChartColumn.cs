using System.Runtime.InteropServices;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Commands;

/// <summary>The items of a chart that end after some number of pieces, and all that may start there.</summary>
internal sealed class ChartColumn(RuleTable table, int position)
{
    /// <summary>The level of a word, which fits anywhere.</summary>
    public const int AnyLevel = 0;

    private const int RootLevel = 2, TooDeep = -1;

    private static readonly List<int> NoLevels = [];
    private static readonly List<ChartItem> NoItems = [];

    private readonly PriorityQueue<ChartItem, (int Length, double Cost)> complete = new();
    private readonly HashSet<(int Symbol, int Level, int Origin)> taken = [];
    private readonly Dictionary<(int Rule, int Dot, int Level, int Origin), ChartItem> incomplete = [];
    private readonly Dictionary<(int Symbol, int Level), List<ChartItem>> waiting = [];
    private readonly Dictionary<int, List<int>> levels = [];

    /// <summary>For each symbol that may start here, the cost of the best way to it from the start of the sentence.</summary>
    private readonly Dictionary<(int Symbol, int Level), double> context = [];

    public int Position => position;

    /// <summary>The best whole sentence that ends here.</summary>
    public ChartItem? Goal { get; private set; }

    /// <summary>
    /// Each rule whose next child is a word or an open class, with the place of that child and the cost of the way to it.
    /// </summary>
    public IEnumerable<(PlainRule Rule, int Dot, double Cost)> Openings => incomplete.Values
        .Select(item => (Rule: table.Rules[item.Rule], item.Dot, Cost: Forward(item)))
        .Concat(context.SelectMany(predicted => table.ByParent[predicted.Key.Symbol].Select(rule => table.Rules[rule])
            .Where(rule => LevelOfChild(rule, 0, predicted.Key.Level) != TooDeep)
            .Select(rule => (Rule: rule, Dot: 0, Cost: predicted.Value + rule.Cost))))
        .Where(opening => opening.Rule.Children[opening.Dot] < table.Terminals);

    /// <summary>
    /// A level is twice a depth, plus 1 for a right child. Only the left child of a right child goes deeper, and a long rule
    /// branches to the right. Below the last depth stands only a single word.
    /// </summary>
    public int LevelOfChild(PlainRule rule, int child, int level) =>
        rule.Children.Length > 1 && level / 2 > table.Depth ? TooDeep
        : rule.Children[child] < table.Terminals ? AnyLevel
        : rule.Children.Length == 1 || (child == 0 && level % 2 == 0) ? level
        : child == rule.Children.Length - 1 ? level | 1
        : (level | 1) + 1;

    public bool Awaits(int terminal) => levels.ContainsKey(terminal);

    public List<int> LevelsOf(int symbol) => levels.GetValueOrDefault(symbol, NoLevels);

    public List<ChartItem> Waiting(int symbol, int level) => waiting.GetValueOrDefault((symbol, level), NoItems);

    public void Add(ChartItem item)
    {
        if (item.Rule == ChartItem.NoRule || item.Dot == table.Rules[item.Rule].Children.Length)
        {
            complete.Enqueue(item, (position - item.Origin.Position, item.Cost));
            return;
        }

        var key = (item.Rule, item.Dot, item.Level, item.Origin.Position);
        ref var rival = ref CollectionsMarshal.GetValueRefOrAddDefault(incomplete, key, out _);
        rival = rival is null || item.Cost < rival.Cost ? item : rival;
    }

    /// <summary>
    /// Short items come first, and among those of one length the cheapest, so the first of its kind is the best.
    /// </summary>
    public ChartItem? TakeComplete()
    {
        while (complete.TryDequeue(out var item, out _))
        {
            if (!taken.Add((item.Symbol, item.Level, item.Origin.Position)))
                continue;
            Goal = (item.Symbol, item.Level, item.Origin.Position) == (table.Start, RootLevel, 0) ? item : Goal;
            return item;
        }

        return null;
    }

    /// <summary>
    /// Finds the left progeny of all that is awaited here, best first, and returns the number of steps that took.
    /// </summary>
    public int Predict()
    {
        PriorityQueue<(int Symbol, int Level), double> pending = new();
        if (position == 0)
            pending.Enqueue((table.Start, RootLevel), 0);
        foreach (var item in incomplete.Values)
        {
            var rule = table.Rules[item.Rule];
            var awaited = (rule.Children[item.Dot], LevelOfChild(rule, item.Dot, item.Level));
            (CollectionsMarshal.GetValueRefOrAddDefault(waiting, awaited, out _) ??= []).Add(item);
            pending.Enqueue(awaited, Forward(item));
        }

        while (pending.TryDequeue(out var next, out double cost))
        {
            if (!context.TryAdd(next, cost))
                continue;
            (CollectionsMarshal.GetValueRefOrAddDefault(levels, next.Symbol, out _) ??= []).Add(next.Level);
            foreach (int index in table.ByParent[next.Symbol])
            {
                var rule = table.Rules[index];
                int level = LevelOfChild(rule, 0, next.Level);
                if (level != TooDeep && !context.ContainsKey((rule.Children[0], level)))
                    pending.Enqueue((rule.Children[0], level), cost + rule.Cost);
            }
        }

        return context.Count;
    }

    private static double Forward(ChartItem item) => item.Origin.context[(item.Symbol, item.Level)] + item.Cost;
}
