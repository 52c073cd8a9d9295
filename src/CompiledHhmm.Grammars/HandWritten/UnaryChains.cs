using CompiledHhmm.Grammars.Bounding;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>A run of unary rules.</summary>
/// <param name="Path">Its categories from the top.</param>
/// <param name="Own">The product of its rules' weights.</param>
/// <param name="Weight">That, and for one chain of each pair of ends, all the chains between them that are not listed.</param>
internal sealed record Chain(int[] Path, double Own, double Weight);

/// <summary>
/// Closes unary rules, since in a model none follows another. A cycle makes endlessly many chains, so only the best
/// few without one are listed, to be shown in trees, and the weight of the rest is kept in their sum.
/// </summary>
internal static class UnaryChains
{
    public const int Longest = 64;

    private const int Listed = 4;

    public static IEnumerable<Chain> Close(IReadOnlyList<(int Parent, int Child, double Weight)> rules, int categories)
    {
        var closure = new Matrix(categories);
        foreach (var (parent, child, weight) in rules)
            closure.Add(parent, child, weight);
        if (closure.Close() is not null)
            throw new ModelException(ModelFault.Unusable, 1, "a cycle of unary rules is all but certain: lower its weights");

        var steps = rules.ToLookup(rule => rule.Parent, rule => (rule.Child, rule.Weight));
        int count = 0;
        foreach (int top in steps.Select(group => group.Key))
        {
            double[] unit = new double[categories];
            unit[top] = 1;
            double[] totals = closure.After(unit);
            foreach (var ending in Best(top, steps).GroupBy(chain => chain.Path[^1]))
            {
                ModelLimits.Check(count += ending.Count(), ModelLimits.Rules, "chains of unary rules");
                double rest = Math.Max(0, totals[ending.Key] - ending.Sum(chain => chain.Own));
                foreach (var chain in ending)
                {
                    yield return chain with { Weight = chain.Own + rest };
                    rest = 0;
                }
            }
        }
    }

    /// <summary>Best first. A chain may come back to its top, and ends there.</summary>
    private static IEnumerable<Chain> Best(int top, ILookup<int, (int Child, double Weight)> steps)
    {
        List<Chain> found = [new([top], 1, 1)];
        Dictionary<int, int> arrivals = [];
        SortedSet<(double Cost, int From, int Child)> waiting = [];
        Extend(0);
        while (waiting.Count > 0)
        {
            var (cost, from, child) = waiting.Min;
            waiting.Remove(waiting.Min);
            if (IsFull(child))
                continue;
            arrivals[child] = arrivals.TryGetValue(child, out int earlier) ? earlier + 1 : 1;
            ModelLimits.Check(found[from].Path.Length, Longest, "unary rules in a row");
            found.Add(new([.. found[from].Path, child], -cost, -cost));
            if (child != top)
                Extend(found.Count - 1);
        }

        return found.Skip(1);

        bool IsFull(int child) => arrivals.TryGetValue(child, out int count) && count == Listed;

        void Extend(int index)
        {
            var chain = found[index];
            foreach (var (child, weight) in steps[chain.Path[^1]])
            {
                if (!IsFull(child) && Array.IndexOf(chain.Path, child) <= 0)
                    waiting.Add((-chain.Own * weight, index, child));
            }
        }
    }
}
