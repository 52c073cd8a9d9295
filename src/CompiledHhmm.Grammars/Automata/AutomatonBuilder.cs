using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Automata;

/// <summary>Works out every sign and move that a sentence can reach. It gives up as soon as they pass the budget.</summary>
internal sealed class AutomatonBuilder
{
    /// <summary>The moves of an automaton that is emitted as code. Each is a line or two.</summary>
    public const int MostMoves = 10_000;

    /// <summary>The rules that may be looked at for each move of the budget.</summary>
    private const int WorkForMove = 200;

    private readonly RuleTable table;
    private readonly List<Goal> goals = [];
    private readonly Dictionary<string, Goal> goalsByRest = [];
    private readonly Numbering<Step> steps = new();
    private readonly Dictionary<(int Symbol, bool IsUp), List<Chain>> chains = [];
    private int signs;
    private long moves, work;
    private bool hasMergedChains;

    private AutomatonBuilder(RuleTable table) => this.table = table;

    /// <summary>The most signs that fit a store of 64 bits at some depth.</summary>
    public static long MostSigns(int depth) => (1L << 64 / (depth + 1)) - 1;

    /// <summary>The automaton, or null if it has more than so many moves or signs.</summary>
    public static Automaton? Build(RuleTable table, int mostMoves, long mostSigns, CancellationToken cancellation = default)
    {
        var builder = new AutomatonBuilder(table);
        builder.steps.Add(new Step(-1, 0));
        builder.goals.Add(new Goal(0, [table.Start]));
        for (int goal = 0; goal < builder.goals.Count; goal++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!builder.Fill(builder.goals[goal], IsWithinBudget))
                return null;
        }

        return new Automaton(table, builder.goals, builder.steps.Items, builder.hasMergedChains);

        bool IsWithinBudget() =>
            builder.moves <= mostMoves && builder.signs <= mostSigns && builder.work <= (long)WorkForMove * mostMoves;
    }

    private bool Fill(Goal goal, Func<bool> isWithinBudget)
    {
        // The last symbol of a rule is a right child, so its own rules end the goal. Any other is a left child.
        bool isLast = goal.Number > 0 && goal.Symbols.Length == 1;
        var tops = isLast ? Chains(goal.Symbols[0], isUp: false) : [];
        var endings = tops.SelectMany(top => table.ByParent[top.Symbol].Select(rule => (Rule: rule, Above: top))).ToList();
        var attachments = (isLast
            ? endings.Where(each => !IsUnary(each.Rule)).Select(each => (
                Child: table.Rules[each.Rule].Children[0], Chain: each.Above.Over(each.Rule, table), Others: RestOf(each.Rule)))
            : [(goal.Symbols[0], new Chain(goal.Symbols[0], [], 0), [.. goal.Symbols.Skip(1)])]).ToLookup(each => each.Child);
        var corners = LeftProgeny(attachments.Select(group => group.Key));

        if (isLast && goal.Symbols[0] < table.Terminals)
            AddFork(goal.Symbols[0], tops[0], null);
        foreach (var (rule, above) in endings.Where(each => IsLexical(each.Rule)))
            AddFork(table.Rules[rule].Children[0], above.Over(rule, table), null);

        Dictionary<int, Sign> own = [];
        foreach (int terminal in corners.Where(symbol => symbol < table.Terminals).OrderBy(symbol => symbol))
        {
            var starting = Starting(terminal).ToList();
            var word = new Chain(terminal, [], 0);
            if (attachments.Contains(terminal) || starting.Exists(rule => !IsUnary(rule)))
                AddFork(terminal, word, SignOf(terminal));
            foreach (int rule in starting.Where(IsUnary))
                AddFork(terminal, word.Under(rule, table), SignOf(table.Rules[rule].Parent));
        }

        for (int index = 0; index < goal.Signs.Count && isWithinBudget(); index++)
        {
            // A fork has applied the rules that hold nothing but its word.
            var sign = goal.Signs[index];
            var chainsUp = sign.Symbol < table.Terminals ? [new Chain(sign.Symbol, [], 0)] : Chains(sign.Symbol, isUp: true);
            foreach (var below in chainsUp)
            {
                foreach (var (_, above, rest) in attachments[below.Symbol])
                    AddJoin(sign, [.. below.Rules, .. above.Rules], below.Cost + above.Cost, null, rest);
                foreach (int rule in Starting(below.Symbol).Where(rule => !IsUnary(rule)))
                {
                    var parent = below.Under(rule, table);
                    AddJoin(sign, parent.Rules, parent.Cost, SignOf(parent.Symbol), RestOf(rule));
                }
            }
        }

        return isWithinBudget();

        IEnumerable<int> Starting(int child)
        {
            work += 1 + table.ByFirstChild[child].Length;
            return table.ByFirstChild[child].Where(rule => corners.Contains(table.Rules[rule].Parent));
        }

        Sign SignOf(int symbol)
        {
            if (!own.TryGetValue(symbol, out var sign))
                goal.Signs.Add(own[symbol] = sign = new Sign(++signs, symbol));
            return sign;
        }

        void AddFork(int terminal, Chain chain, Sign? sign)
        {
            moves++;
            goal.Forks.Add(new Fork(terminal, StepOf(chain.Rules), chain.Cost, sign));
        }
    }

    private void AddJoin(Sign sign, int[] rules, double cost, Sign? parent, int[] rest)
    {
        (moves, work) = (moves + 1, work + rest.Length + rules.Length);
        string key = string.Join(" ", rest);
        if (!goalsByRest.TryGetValue(key, out var next) && rest.Length > 0)
            goals.Add(goalsByRest[key] = next = new Goal(goals.Count, rest));
        sign.Joins.Add(new Join(StepOf(rules), cost, parent, next));
    }

    /// <summary>Some symbols, their first children, and so on down to the words.</summary>
    private HashSet<int> LeftProgeny(IEnumerable<int> symbols)
    {
        HashSet<int> found = [.. symbols];
        for (Stack<int> pending = new(found); pending.Count > 0;)
        {
            int[] rules = table.ByParent[pending.Pop()];
            work += rules.Length;
            foreach (int child in rules.Select(rule => table.Rules[rule].Children[0]).Where(found.Add))
                pending.Push(child);
        }

        return found;
    }

    /// <summary>The best chain of unary rules from a symbol to itself and to each symbol above it, or below it.</summary>
    private List<Chain> Chains(int symbol, bool isUp)
    {
        if (chains.TryGetValue((symbol, isUp), out var best))
            return best;
        best = chains[(symbol, isUp)] = [];
        List<Chain> found = [new(symbol, [], 0)];
        HashSet<int> reached = [];
        for (SortedSet<(double Cost, int Index)> pending = [(0, 0)]; pending.Count > 0; work++)
        {
            var chain = found[pending.Min.Index];
            pending.Remove(pending.Min);
            if (!reached.Add(chain.Symbol))
            {
                hasMergedChains = true;
                continue;
            }

            best.Add(chain);
            int[] rules = (isUp ? table.ByFirstChild : table.ByParent)[chain.Symbol];
            foreach (int rule in rules.Where(rule => IsUnary(rule) && !IsLexical(rule)))
            {
                found.Add(isUp ? chain.Under(rule, table) : chain.Over(rule, table));
                pending.Add((found[^1].Cost, found.Count - 1));
            }
        }

        return best;
    }

    private int StepOf(int[] rules) => Enumerable.Reverse(rules).Aggregate(0, (next, rule) => steps.Add(new Step(rule, next)));

    private int[] RestOf(int rule) => [.. table.Rules[rule].Children.Skip(1)];

    private bool IsUnary(int rule) => table.Rules[rule].Children.Length == 1;

    private bool IsLexical(int rule) => IsUnary(rule) && table.Rules[rule].Children[0] < table.Terminals;

    /// <summary>Rules from the bottom up, each the first child of the next, and the symbol at the end where it grows.</summary>
    private sealed record Chain(int Symbol, int[] Rules, double Cost)
    {
        public Chain Under(int rule, RuleTable table) =>
            new(table.Rules[rule].Parent, [.. Rules, rule], Cost + table.Rules[rule].Cost);

        public Chain Over(int rule, RuleTable table) =>
            new(table.Rules[rule].Children[0], [rule, .. Rules], Cost + table.Rules[rule].Cost);
    }
}
