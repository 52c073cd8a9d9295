using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>Turns links between a file's nodes into a lattice: checks them, drops dead ends, and sorts the nodes.</summary>
internal sealed class LatticeBuilder
{
    /// <summary>Nodes that no file can name, for a start or an end that a reader adds.</summary>
    public const int ExtraStart = -1, ExtraEnd = -2;

    private readonly Dictionary<int, int> places = [];
    private readonly List<int> names = [];
    private readonly List<(LatticeLink Link, int Line)> links = [];

    public void Add(LatticeLink link, int line) => links.Add((link with { From = Place(link.From), To = Place(link.To) }, line));

    /// <summary>A fault of the whole lattice is reported at <paramref name="first"/>.</summary>
    public Utterance Build(string name, int start, int end, Line first)
    {
        (start, end) = (Place(start), Place(end));
        var sorted = Sort(first.File).Where(link => double.IsFinite(link.Acoustic + link.Language)).ToList();
        bool[] reached = new bool[names.Count], leadsOn = new bool[names.Count];
        reached[start] = leadsOn[end] = true;
        foreach (var link in sorted)
            reached[link.To] |= reached[link.From];
        foreach (var link in Enumerable.Reverse(sorted))
            leadsOn[link.From] |= leadsOn[link.To];
        if (!reached[end])
            throw first.Refuse($"the lattice {Excerpt.Quoted(name)} has no path from its start to its end");

        // Every node that is left, except the end, has a link out of it.
        sorted.RemoveAll(link => !reached[link.From] || !leadsOn[link.To]);
        int[] order = [.. sorted.Select(link => link.From).Distinct(), end], numbers = new int[names.Count];
        for (int number = 0; number < order.Length; number++)
            numbers[order[number]] = number;
        LatticeLink[] numbered = [.. sorted.Select(link => link with { From = numbers[link.From], To = numbers[link.To] })];
        return Utterance.Of(new Lattice(name, order.Length, numbered, first));
    }

    public void RefuseCycles(string file) => Sort(file);

    private int Place(int node)
    {
        if (places.TryAdd(node, names.Count))
            names.Add(node);
        return places[node];
    }

    /// <summary>Kahn's algorithm: a node's links are taken once all links into it have been.</summary>
    private List<LatticeLink> Sort(string file)
    {
        int[] awaited = new int[names.Count], firstOut = new int[names.Count], nextOut = new int[links.Count];
        Array.Fill(firstOut, -1);
        for (int index = links.Count - 1; index >= 0; index--)
        {
            var link = links[index].Link;
            awaited[link.To]++;
            (nextOut[index], firstOut[link.From]) = (firstOut[link.From], index);
        }

        List<LatticeLink> sorted = new(links.Count);
        var ready = new Queue<int>(Enumerable.Range(0, names.Count).Where(node => awaited[node] == 0));
        while (ready.TryDequeue(out int node))
        {
            for (int index = firstOut[node]; index >= 0; index = nextOut[index])
            {
                sorted.Add(links[index].Link);
                if (--awaited[sorted[^1].To] == 0)
                    ready.Enqueue(sorted[^1].To);
            }
        }

        return sorted.Count == links.Count ? sorted : throw Cycle(file, awaited);
    }

    /// <summary>Walks back along links that were never taken until it comes round, and blames the cycle's last line.</summary>
    private InputException Cycle(string file, int[] awaited)
    {
        var into = links.Where(each => awaited[each.Link.From] > 0).DistinctBy(each => each.Link.To)
            .ToDictionary(each => each.Link.To);
        int node = into.Keys.First();
        for (HashSet<int> seen = []; seen.Add(node);)
            node = into[node].Link.From;
        var last = into[node];
        for (int other = last.Link.From; other != node; other = into[other].Link.From)
            last = into[other].Line > last.Line ? into[other] : last;
        return new InputException(
            file, last.Line, $"the link from node {names[last.Link.From]} to node {names[last.Link.To]} closes a cycle");
    }
}
