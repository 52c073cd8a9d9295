using Arrivals = System.Collections.Generic.Dictionary<int, CompiledHhmm.Speech.Lattices.Search.PathScores>;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>A way from one word to the next, through any silence. Its scores include the second word's.</summary>
internal readonly record struct Edge(int From, int To, PathScores Path, double Score);

/// <summary>
/// A lattice with its words on the nodes and without null links. All links that bring one word to one place become one node,
/// so the word is read once. Node 0 is the start and the last is the end, and neither has a word.
/// </summary>
internal sealed class WordGraph
{
    public const int MaxWords = 20_000, MaxSteps = 5_000_000;

    private readonly Lattice lattice;
    private readonly RescoringWeights weights;
    private readonly List<int> firstEdges = [0, 0];
    private readonly List<(double Least, double Most)> reach = [(0, 0)];
    private long steps;

    /// <param name="lattice">The lattice.</param>
    /// <param name="links">Those of its links that are wanted.</param>
    /// <param name="weights">Decide among the ways between two words.</param>
    /// <param name="mostArrivals">How many words may be the last before one place.</param>
    public WordGraph(Lattice lattice, List<LatticeLink> links, RescoringWeights weights, int mostArrivals)
    {
        (this.lattice, this.weights) = (lattice, weights);
        Dictionary<int, Arrivals> arrivals = new() { [0] = new() { [0] = default } };
        foreach (var entering in links.GroupBy(link => link.To).OrderBy(group => group.Key))
        {
            var here = Follow(entering.Where(link => link.Word is null), arrivals);
            foreach (var same in entering.Where(link => link.Word is not null).GroupBy(link => link.Word))
                here[AddNode(same.Key, Follow(same, arrivals))] = default;
            arrivals[entering.Key] = here.Count <= mostArrivals
                ? here
                : here.OrderByDescending(each => reach[each.Key].Most + weights.Of(each.Value)).Take(mostArrivals).ToDictionary();
            if (Words.Count > MaxWords || steps > MaxSteps)
                throw TooLarge($"{MaxWords} words or {MaxSteps} pairs of words");
        }

        AddNode(null, arrivals[lattice.NodeCount - 1]);
        Leaving = Enumerable.Range(0, Edges.Count).ToLookup(edge => Edges[edge].From);
    }

    public List<string?> Words { get; } = [null];

    /// <summary>Sorted by the node that they enter.</summary>
    public List<Edge> Edges { get; } = [];

    public ILookup<int, int> Leaving { get; }

    public int End => Words.Count - 1;

    /// <summary>The scores of the worst path and the best.</summary>
    public (double Least, double Most) Scores => reach[End];

    public IEnumerable<int> Entering(int node) => Enumerable.Range(firstEdges[node], firstEdges[node + 1] - firstEdges[node]);

    /// <summary>A word string's best path, and the log of the sum of <c>exp(score / temperature)</c> over its paths.</summary>
    public (PathScores Best, double LogMass) Align(string[] words, double temperature)
    {
        Dictionary<int, (PathScores Best, double LogMass)> ends = new() { [0] = default };
        foreach (string? word in words.Append(null))
        {
            var starts = ends;
            ends = [];
            foreach (var edge in starts.Keys.SelectMany(node => Leaving[node]).Select(edge => Edges[edge]))
            {
                if (Words[edge.To] != word)
                    continue;
                var (path, mass) = (starts[edge.From].Best + edge.Path, starts[edge.From].LogMass + edge.Score / temperature);
                ends[edge.To] = ends.TryGetValue(edge.To, out var other)
                    ? (Better(other.Best, path), Logarithms.Sum(mass, other.LogMass))
                    : (path, mass);
            }
        }

        return ends[End];
    }

    public InputException TooLarge(string limit) => lattice.Source.Refuse($"the lattice has more than {limit}; prune it");

    private Arrivals Follow(IEnumerable<LatticeLink> links, Dictionary<int, Arrivals> arrivals)
    {
        Arrivals found = [];
        foreach (var link in links.TakeWhile(_ => steps <= MaxSteps))
        {
            steps += arrivals[link.From].Count;
            foreach (var (node, before) in arrivals[link.From])
            {
                var path = before + new PathScores(link);
                found[node] = found.TryGetValue(node, out var other) ? Better(other, path) : path;
            }
        }

        return found;
    }

    private int AddNode(string? word, Arrivals from)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var (node, path) in from)
        {
            double score = weights.Of(path);
            Edges.Add(new Edge(node, Words.Count, path, score));
            (least, most) = (Math.Min(least, reach[node].Least + score), Math.Max(most, reach[node].Most + score));
        }

        Words.Add(word);
        reach.Add((least, most));
        firstEdges.Add(Edges.Count);
        return End;
    }

    private PathScores Better(PathScores one, PathScores other) => weights.Of(other) > weights.Of(one) ? other : one;
}
