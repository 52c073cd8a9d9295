using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Bounding;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Layout;

/// <summary>
/// The transition tables of a counted model: relative frequencies, given a <i>situation</i>, which is the depth of a store and
/// the category that it awaits (Schuler et al. 2008, equations 8 and 9).
/// </summary>
internal static class CountedTables
{
    /// <summary>How many joins an active sign needs for a row of its own. The model format fixes this.</summary>
    private const int LeastJoins = 100;

    /// <summary>The situations that were seen. Their numbers count from 1, and 0 stands for all others.</summary>
    public static (int Depth, int Awaited)[] Situations(MoveCounts counts) =>
        [.. counts.Forks.Select(fork => (fork.Depth, fork.Awaited)).Distinct().OrderBy(situation => situation)];

    /// <summary>Nothing is bounded or normalised here, so the model must have the depth asked for, and proper words.</summary>
    public static void Check(StateGrammar grammar, int? depth)
    {
        const double Rounding = 1.001;
        int counted = grammar.Model.Card.Depth, heavy = Array.FindIndex(grammar.Lexical, weight => weight > Rounding);
        string? cause = heavy >= 0 ? $"the words of '{grammar.LabelOf(heavy)}' weigh more than 1 together"
            : (depth ?? counted) != counted ? $"the model was counted at depth {counted}: train it again with --depth {depth}"
            : null;
        if (cause is not null)
            throw new ModelException(ModelFault.Unusable, 1, cause);
    }

    public static IEnumerable<Table> Of(Model model, MoveCounts counts)
    {
        var situations = Situations(counts);
        int[] numbers = new int[(model.Card.Depth + 1) * model.Categories.Count];
        for (int index = 0; index < situations.Length; index++)
            numbers[situations[index].Depth * model.Categories.Count + situations[index].Awaited] = index + 1;

        var forksIn = counts.Forks.ToLookup(fork => (fork.Depth, fork.Awaited));
        var joinsIn = counts.Joins.ToLookup(join => (join.Depth, join.Awaited));
        ForkCount[][] forks = [[], .. situations.Select(situation => forksIn[situation].ToArray())];
        Row[][] rows = [[], .. situations.Select(situation => Rows(joinsIn[situation]).OrderBy(row => row.Key).ToArray())];
        Row[] allRows = Table.Join(rows);

        yield return new(TableName.Situations, "For each depth and awaited category, its situation.", numbers);
        yield return new(TableName.ForkStarts, "For each situation, where its forks start.",
            Table.Starts(forks.Select(each => each.Length)));
        yield return new(TableName.ForkOutcomes,
            "For each fork decision, its tag, its unary rule or -1, 1 if it forks, and the bits of its probability.",
            Table.Join(forks.SelectMany(Outcomes)));
        yield return new(TableName.JoinKeyStarts, "For each situation, where its rows of joins start.",
            Table.Starts(rows.Select(each => each.Length)));
        yield return new(TableName.JoinKeys, "For each row of joins, its complete sign times 65536, plus what becomes of that.",
            allRows.Select(row => row.Key).ToArray());
        yield return new(TableName.JoinStarts, "For each row, where its joins start.",
            Table.Starts(allRows.Select(row => row.Outcomes.Length)));
        yield return new(TableName.JoinOutcomes,
            "For each join decision, its two unary rules and its binary one, each or -1, and the bits of its probability.",
            Table.Join(allRows.SelectMany(row => row.Outcomes)));
    }

    private static IEnumerable<int[]> Outcomes(ForkCount[] forks)
    {
        double total = forks.Sum(fork => (double)fork.Count);
        return forks.Select(fork => (int[])[fork.Tag, fork.WordRule, fork.Forks ? 1 : 0, Table.Bits(fork.Count / total)]);
    }

    /// <summary>Whether a sign joins depends on the situation and the sign, and how it does on the active sign too.</summary>
    private static IEnumerable<Row> Rows(IEnumerable<JoinCount> situation)
    {
        foreach (var sign in situation.GroupBy(join => join.Sign))
        {
            double total = Total(sign);
            foreach (var kind in sign.GroupBy(KindOf))
            {
                double share = Total(kind) / total;
                yield return Estimate(kind.Key, kind, share);
                if (kind.Key != CountedKey.Joining(sign.Key))
                    continue;
                foreach (var active in kind.GroupBy(join => join.Active).Where(joins => Total(joins) >= LeastJoins))
                    yield return Estimate(CountedKey.Joining(sign.Key, active.Key), active, share);
            }
        }
    }

    private static int KindOf(JoinCount join) =>
        join.Rule == Rule.None ? CountedKey.End(join.Sign)
        : join.Joins ? CountedKey.Joining(join.Sign)
        : CountedKey.Apart(join.Sign);

    private static Row Estimate(int key, IEnumerable<JoinCount> seen, double share)
    {
        double unit = share / Total(seen);
        return new(key, [.. seen.GroupBy(join => (join.UnaryParent, join.UnaryChild, join.Rule)).Select(same =>
            (int[])[same.Key.UnaryParent, same.Key.UnaryChild, same.Key.Rule, Table.Bits(unit * Total(same))])]);
    }

    private static double Total(IEnumerable<JoinCount> joins) => joins.Sum(join => (double)join.Count);

    private sealed record Row(int Key, int[][] Outcomes);
}
