using CompiledHhmm.Semantics.Scope.Ranking;

namespace CompiledHhmm.Training.Scope;

/// <summary>Logistic regression with a standard normal prior on each weight, by coordinate ascent.</summary>
internal static class RankerTrainer
{
    private const int MostSweeps = 500;
    private const double Tolerance = 1e-4;

    /// <summary>Learns from the examples whose derivations have both operators. Features that it may not use weigh 0.</summary>
    public static Ranker Train(IEnumerable<ScopeExample> examples, Func<string, bool> uses, CancellationToken cancellation)
    {
        List<(string[] Features, bool IsTrue)> rows = [];
        foreach (var example in examples)
        {
            if (example.Pair is var (first, second, firstIsWide))
                rows.Add((Features.Of(example.Graph.Graph.Syntax, first, second), firstIsWide));
        }

        var weights = Fit([.. rows.Select(row => (row.Features.Where(uses).ToArray(), row.IsTrue))], cancellation);
        foreach (string feature in rows.SelectMany(row => row.Features))
            weights.TryAdd(feature, 0);
        return new(weights);
    }

    public static Dictionary<string, double> Fit((string[] Features, bool IsTrue)[] rows, CancellationToken cancellation)
    {
        (string Name, int[] Rows)[] columns = [.. rows.Index()
            .SelectMany(row => row.Item.Features.Select(feature => (feature, row.Index)))
            .GroupBy(cell => cell.feature, cell => cell.Index).Select(column => (column.Key, column.ToArray()))];
        double[] weights = new double[columns.Length], logOdds = new double[rows.Length];
        for (var (sweep, largest) = (0, 1.0); sweep < MostSweeps && largest > Tolerance; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            largest = 0;
            foreach (var (index, (_, members)) in columns.Index())
            {
                // p (1 - p) is at most 1/4, so this step never overshoots.
                double error = members.Sum(row => (rows[row].IsTrue ? 1 : 0) - 1 / (1 + Math.Exp(-logOdds[row])));
                double step = (error - weights[index]) / (members.Length / 4.0 + 1);
                (weights[index], largest) = (weights[index] + step, Math.Max(largest, Math.Abs(step)));
                foreach (int row in members)
                    logOdds[row] += step;
            }
        }

        return columns.Zip(weights).ToDictionary(each => each.First.Name, each => each.Second);
    }
}
