using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Automata;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.Exporting;

/// <summary>
/// Writes an automaton in OpenFst's text form, with a state for each store and no empty arcs. A weight is the negative natural
/// logarithm of a probability, and the sentences sum to 1. An open class of one word is a label of its own.
/// </summary>
internal sealed class FstWriter
{
    public const int MostArcs = 2_000_000;

    private readonly Automaton automaton;
    private readonly RuleTable table;

    /// <summary>Each store is its top sign and the number of the store above that. Store 0 is empty.</summary>
    private readonly List<(Sign? Top, int Above, int Depth)> stores = [(null, 0, 0)];
    private readonly Dictionary<(Sign, int), int> numbers = [];
    private readonly Dictionary<int, List<(int Terminal, int Target, double Cost)>> arcs = [];
    private readonly Dictionary<int, double> finals = [];
    private int arcCount;

    /// <exception cref="ModelException">The automaton has too many arcs.</exception>
    public FstWriter(Automaton automaton)
    {
        (this.automaton, table) = (automaton, automaton.Table);
        for (Queue<int> pending = new([0]); pending.Count > 0;)
        {
            int store = pending.Dequeue();
            if (!arcs.ContainsKey(store))
                Expand(store).ForEach(arc => pending.Enqueue(arc.Target));
        }
    }

    /// <summary>The symbol table that <c>fstcompile</c> needs, for input and output alike.</summary>
    public void WriteSymbols(TextWriter text)
    {
        var used = arcs.Values.SelectMany(leaving => leaving.Select(arc => arc.Terminal))
            .Concat(table.Skipped.SelectMany(words => words));
        int number = 0;
        var names = used.Distinct().OrderBy(terminal => terminal).Select(terminal => table.Names[terminal]);
        foreach (string symbol in names.Prepend("<eps>").Distinct())
            text.Write($"{symbol}\t{number++}\n");
    }

    public void Write(TextWriter text)
    {
        // Near the depth bound, some stores lead to no sentence.
        var entering = arcs.SelectMany(state => state.Value.Select(arc => (arc.Target, Source: state.Key)))
            .ToLookup(arc => arc.Target, arc => arc.Source);
        HashSet<int> live = [.. finals.Keys];
        for (Stack<int> pending = new(live); pending.Count > 0;)
        {
            foreach (int source in entering[pending.Pop()].Where(live.Add))
                pending.Push(source);
        }

        var states = live.OrderBy(store => store).Select((store, state) => (store, state))
            .ToDictionary(each => each.store, each => each.state);
        int spare = states.Count;
        foreach (int store in live.OrderBy(store => store))
        {
            foreach (var (terminal, target, cost) in arcs[store].Where(arc => live.Contains(arc.Target)))
                Arc(states[store], states[target], terminal, cost);
            foreach (int[] words in table.Skipped)
            {
                for (int index = 0, from = states[store]; index < words.Length; index++)
                    Arc(from, from = index + 1 < words.Length ? spare++ : states[store], words[index], index == 0 ? SkipCost : 0);
            }

            if (finals.TryGetValue(store, out double final))
                text.Write($"{states[store]}\t{Weight(final + Math.Log(table.Total, 2))}\n");
        }

        if ((table.Traits & GrammarTraits.TakesNothing) != 0)
            text.Write("0\t0\n");

        void Arc(int from, int to, int terminal, double cost) =>
            text.Write($"{from}\t{to}\t{table.Names[terminal]}\t{table.Names[terminal]}\t{Weight(cost)}\n");
    }

    /// <summary>A word that is passed over is heard once in a hundred.</summary>
    private static double SkipCost => Math.Log(100, 2);

    private static string Weight(double bits) => (bits * Math.Log(2)).ToString("0.######", CultureInfo.InvariantCulture);

    private List<(int Terminal, int Target, double Cost)> Expand(int store)
    {
        var (top, above, depth) = stores[store];
        var leaving = arcs[store] = [];
        foreach (var join in top?.Joins ?? [new Join(0, 0, null, automaton.Goals[0])])
        {
            if (join.Next is null)
                finals[store] = join.Cost;
            if (join.Next is null || (join.Sign is not null && depth > table.Depth))
                continue;
            int joined = join.Sign is null ? above : Push(above, join.Sign);
            leaving.AddRange(join.Next.Forks.Select(fork =>
                (fork.Terminal, fork.Sign is null ? joined : Push(joined, fork.Sign), join.Cost + fork.Cost)));
            if ((arcCount += join.Next.Forks.Count) > MostArcs)
            {
                throw new ModelException(
                    ModelFault.Unusable, 1, $"the automaton has more than {MostArcs} arcs at depth {table.Depth}: lower --depth");
            }
        }

        return leaving;
    }

    private int Push(int store, Sign sign)
    {
        if (!numbers.TryGetValue((sign, store), out int number))
        {
            numbers[(sign, store)] = number = stores.Count;
            stores.Add((sign, store, stores[store].Depth + 1));
        }

        return number;
    }
}
