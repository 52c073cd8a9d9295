namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>A lattice with the best way to and from each node: enough for its best path, and for pruning it.</summary>
internal sealed class ScoredLinks
{
    private const int None = -1;

    /// <summary>Links cost far less than words do, but not nothing.</summary>
    private const int LinksPerWord = 32;

    private readonly IReadOnlyList<LatticeLink> links;
    private readonly double[] scores;
    private readonly (double Score, int Link)[] before, after;

    /// <summary>A link that scores negative infinity is left out.</summary>
    public ScoredLinks(Lattice lattice, Func<LatticeLink, double> score)
    {
        (links, scores) = (lattice.Links, [.. lattice.Links.Select(score)]);
        (before, after) = (new (double, int)[lattice.NodeCount], new (double, int)[lattice.NodeCount]);
        Array.Fill(before, (double.NegativeInfinity, None));
        Array.Fill(after, (double.NegativeInfinity, None));
        before[0].Score = after[^1].Score = 0;
        for (int early = 0, late = scores.Length - 1; late >= 0; early++, late--)
        {
            Relax(ref before[links[early].To], before[links[early].From].Score, early);
            Relax(ref after[links[late].From], after[links[late].To].Score, late);
        }
    }

    /// <summary>It is empty if no path is left.</summary>
    public IEnumerable<LatticeLink> BestPath()
    {
        for (int link = after[0].Link; link != None; link = after[links[link].To].Link)
            yield return links[link];
    }

    /// <summary>
    /// The links of the best paths, until so many words are among them. Links that bring one word to one node count once.
    /// Each link comes with its whole best path, so none is a dead end, however many scores are tied.
    /// </summary>
    public List<LatticeLink> Prune(int mostWords)
    {
        int[] order = [.. Enumerable.Range(0, scores.Length)];
        double[] losses = Array.ConvertAll(order, link =>
            -(before[links[link].From].Score + scores[link] + after[links[link].To].Score));
        Array.Sort(losses, order);

        HashSet<(int, string)> words = [];
        bool[] kept = new bool[scores.Length];
        int count = 0;
        for (int rank = 0; rank < order.Length && double.IsFinite(losses[rank]); rank++)
        {
            if (words.Count >= mostWords || count >= LinksPerWord * (long)mostWords)
                break;
            var link = links[order[rank]];
            Keep(order[rank]);
            for (int back = before[link.From].Link; Keep(back);)
                back = before[links[back].From].Link;
            for (int on = after[link.To].Link; Keep(on);)
                on = after[links[on].To].Link;
        }

        return [.. links.Where((_, link) => kept[link])];

        bool Keep(int link)
        {
            if (link == None || kept[link])
                return false;
            (kept[link], count) = (true, count + 1);
            if (links[link].Word is { } word)
                words.Add((links[link].To, word));
            return true;
        }
    }

    private void Relax(ref (double Score, int Link) best, double rest, int link)
    {
        if (rest + scores[link] > best.Score)
            best = (rest + scores[link], link);
    }
}
