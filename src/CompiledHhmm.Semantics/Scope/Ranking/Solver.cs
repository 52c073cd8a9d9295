using CompiledHhmm.Semantics.Scope.Graphs;

namespace CompiledHhmm.Semantics.Scope.Ranking;

/// <summary>
/// Finds the best scopings of a graph. A fragment can be the widest of a connected part if nothing there must lie above it, and
/// taking it away leaves its holes unconnected. Each part is solved once, and each pair that a scoping orders adds half its
/// log odds, for or against.
/// </summary>
internal sealed class Solver
{
    /// <summary>A part with more ranked operators takes only the best as its widest, as the paper's greedy search does.</summary>
    public const int MostCompared = 8;

    private readonly DominanceGraph graph;
    private readonly Ranker ranker;
    private readonly int count;
    private readonly Dictionary<Fragment, int> numbers;
    private readonly Dictionary<string, Solutions> chart = [];
    private readonly Dictionary<(Fragment, Fragment), double> logOdds = [];

    public Solver(DominanceGraph graph, Ranker ranker, int count)
    {
        (this.graph, this.ranker, this.count) = (graph, ranker, count);
        numbers = Enumerable.Range(0, graph.Fragments.Length).ToDictionary(index => graph.Fragments[index]);
        var root = new Root();
        var (hole, rest) = (root.AddHole(), graph.Fragments.ToHashSet());
        (Best, LogTotal) = Fill(root, [.. graph.Fragments.Where(rest.Contains).Select(seed => (hole, Take(seed, rest)))], 0);
    }

    public List<ScopeTree> Best { get; }

    /// <summary>The log of the total weight of the scopings that were compared.</summary>
    public double LogTotal { get; }

    /// <summary>Whether some scopings were not compared.</summary>
    public bool IsPruned { get; private set; }

    /// <summary>Whether the graph has no scoping, so that a variable may stand outside the set that binds it.</summary>
    public bool IsForced { get; private set; }

    private Solutions Solve(Fragment[] part)
    {
        string key = new([.. part.Select(fragment => (char)numbers[fragment])]);
        if (chart.TryGetValue(key, out var known))
            return known;
        Solutions[] all = [.. Widest(part).Select(top => Fill(top, Split(top, part, out _), Score(top, part)))];
        double most = all.Max(each => each.LogTotal);
        return chart[key] = new(
            Keep(all.SelectMany(each => each.Best)), most + Math.Log(all.Sum(each => Math.Exp(each.LogTotal - most))));
    }

    private List<Fragment> Widest(Fragment[] part)
    {
        var members = part.ToHashSet();
        var tops = part.Where(each => !each.Above.Exists(hole => members.Contains(hole.Owner))).ToList();
        bool compares = part.Count(each => each.Placement == Placement.Ranked) <= MostCompared;

        // An island gives way only where nothing else can be the widest.
        var tiers = tops.GroupBy(each => (IsConfined: each.Island is { } island && members.Contains(island), each.Placement));
        foreach (var rivals in tiers.OrderBy(tier => tier.Key))
        {
            bool isRanked = rivals.Key.Placement == Placement.Ranked;
            var free = (isRanked ? rivals.OrderByDescending(each => Score(each, part)) : rivals.AsEnumerable()).Where(IsFree);
            if (free.Take(!isRanked ? 1 : compares ? MostCompared : 2).ToList() is not [var best, ..] found)
                continue;
            IsPruned |= !compares && found.Count > 1;
            return compares ? found : [best];
        }

        IsForced = true;
        return [tops.FirstOrDefault(part[0])];

        bool IsFree(Fragment top)
        {
            Split(top, part, out bool isClean);
            return isClean;
        }
    }

    /// <summary>The connected parts that are left without a fragment, each in the first hole that must hold some of it.</summary>
    private List<(Hole, Fragment[])> Split(Fragment top, Fragment[] part, out bool isClean)
    {
        var rest = part.Where(each => each != top).ToHashSet();
        List<(Hole, Fragment[] Members)> parts = [];
        isClean = true;
        foreach (var hole in top.Holes)
        {
            isClean &= hole.Below.TrueForAll(rest.Contains);
            parts.AddRange(hole.Below.Where(rest.Contains).Select(seed => (hole, Take(seed, rest))));
        }

        // Only a forced choice leaves anything over.
        parts.AddRange(part.Where(rest.Contains).Select(seed => (top.Holes[0], Take(seed, rest))));
        return [.. parts.OrderBy(each => numbers[each.Members[0]])];
    }

    /// <summary>Takes all that is connected to a fragment out of a set.</summary>
    private Fragment[] Take(Fragment seed, HashSet<Fragment> rest)
    {
        List<Fragment> found = [seed];
        rest.Remove(seed);
        for (int next = 0; next < found.Count; next++)
        {
            found.AddRange(found[next].Holes.SelectMany(hole => hole.Below).Where(rest.Remove));
            found.AddRange(found[next].Above.Select(hole => hole.Owner).Where(rest.Remove));
        }

        return [.. found.OrderBy(each => numbers[each])];
    }

    private Solutions Fill(Fragment top, List<(Hole, Fragment[])> parts, double score)
    {
        var filled = new Solutions([new(top, [], score)], score);
        foreach (var (hole, part) in parts)
        {
            var (trees, logTotal) = Solve(part);

            // A pair of ranks r and s has r * s pairs at least as good.
            var longer = filled.Best.SelectMany((before, rank) => trees.Take(count / (rank + 1))
                .Select(tree => new ScopeTree(top, [.. before.Parts, (hole, tree)], before.Score + tree.Score)));
            filled = new(Keep(longer), filled.LogTotal + logTotal);
        }

        return filled;
    }

    private List<ScopeTree> Keep(IEnumerable<ScopeTree> trees) => [.. trees.OrderByDescending(tree => tree.Score).Take(count)];

    private double Score(Fragment top, Fragment[] part) => top.Placement != Placement.Ranked ? 0 : part
        .Where(other => other != top && other.Placement == Placement.Ranked)
        .Sum(other => numbers[top] < numbers[other] ? LogOdds(top, other) : -LogOdds(other, top)) / 2;

    private double LogOdds(Fragment first, Fragment second)
    {
        if (!logOdds.TryGetValue((first, second), out double odds))
            logOdds[(first, second)] = odds = AreApart(first.Word, second.Word) ? 0 : ranker.LogOdds(graph.Syntax, first, second);
        return odds;
    }

    /// <summary>Operators in different conjuncts do not compete, or raising one would gain by outscoping the other.</summary>
    private bool AreApart(int first, int second) => graph.Syntax.Spine(second).Any(conjunct =>
        graph.Syntax.FirstConjunct(conjunct) is var head && head < first
        && graph.Syntax.IsWithin(first, head) && !graph.Syntax.IsWithin(first, conjunct));

    private sealed record Solutions(List<ScopeTree> Best, double LogTotal);
}
