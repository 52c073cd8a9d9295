using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>HTK's Standard Lattice Format. A word on a node moves to the links that enter the node.</summary>
internal sealed class SlfFormat : IUtteranceFormat
{
    /// <summary>A posterior may have been rounded to 0, which must not rule its link out.</summary>
    private const double LeastPosterior = 1e-30;

    public bool Begins(Line line, List<Line> before) =>
        !SlfFields.IsBody(line) && SlfFields.IsBody(before[^1]) && line.Fields()[0].Split('=', 2) is
            ["V" or "VERSION" or "U" or "UTTERANCE" or "N" or "NODES" or "base" or "lmscale" or "start", _];

    public Utterance Parse(List<Line> lines)
    {
        var header = new SlfHeader();
        Dictionary<int, Definition> nodes = [];
        List<Definition> links = [];
        foreach (var line in lines)
        {
            if (!SlfFields.IsBody(line))
                header.Read(line);
            else if (Define(line, header) is var defined && defined.Node is not { } node)
                links.Add(defined);
            else if (!nodes.TryAdd(node, defined))
                throw line.Refuse($"node {node} is defined twice");
        }

        // Nodes that have nothing to say need no lines.
        bool Exists(int node) => nodes.Count > 0 ? nodes.ContainsKey(node) : node < header.Nodes?.Value;
        CheckCount(header.Links, links.Count, "links", lines[^1]);
        foreach (var link in links.Where(link => !Exists(link.From) || !Exists(link.To)))
            throw link.Line.Refuse($"the link names node {(Exists(link.From) ? link.To : link.From)}, which is missing");
        if (nodes.Count > 0)
            CheckCount(header.Nodes, nodes.Count, "nodes", lines[^1]);

        int Outermost((int Value, Line Line)? given, string which, Func<Definition, int> inner) => given switch
        {
            var (node, line) => Exists(node) ? node : throw line.Refuse($"the {which} is node {node}, which is missing"),
            _ => nodes.Keys.Concat(links.SelectMany(link => (int[])[link.From, link.To])).Except(links.Select(inner))
                .Take(2).ToArray() switch
            {
                [var one, var other] => throw Loose(one, other, which),
                var found => found.FirstOrDefault(),
            },
        };

        // A link that goes astray leaves a loose node, and if it closes a cycle, that tells which link it is.
        InputException Loose(int one, int other, string which)
        {
            Link(nodes, links, one).RefuseCycles(lines[0].File);
            return lines[0].Refuse(
                $"there is no path through the whole lattice: nodes {one} and {other} could each be its {which}");
        }

        if (nodes.Count + links.Count == 0)
            throw lines[0].Refuse("the lattice has no nodes and no links, and so no path");
        int start = Outermost(header.Start, "start", link => link.To), end = Outermost(header.End, "end", link => link.From);
        string name = header.Name ?? UtteranceReader.NameOf(lines[0].File);
        return Link(nodes, links, start).Build(name, LatticeBuilder.ExtraStart, end, lines[0]) with
        {
            HasOnlyPosteriors = HasOnlyPosteriors(links),
        };
    }

    private static bool HasOnlyPosteriors(List<Definition> links) =>
        links.Count > 0 && links.TrueForAll(link => link is { Language: null, Posterior: not null });

    private static LatticeBuilder Link(Dictionary<int, Definition> nodes, List<Definition> links, int start)
    {
        Dictionary<int, double> leaving = [];
        if (HasOnlyPosteriors(links))
            links.ForEach(link => leaving[link.From] = leaving.GetValueOrDefault(link.From) + link.Posterior!.Value);

        var builder = new LatticeBuilder();
        foreach (var link in links.Prepend(new Definition { From = LatticeBuilder.ExtraStart, To = start }))
        {
            var node = nodes.GetValueOrDefault(link.To);
            double language = leaving.TryGetValue(link.From, out double all)
                ? Math.Log(link.Posterior!.Value / all)
                : link.Language ?? 0;
            double acoustic = link.Acoustic + (node?.Acoustic ?? 0);
            builder.Add(new LatticeLink(link.From, link.To, link.Word ?? node?.Word, acoustic, language), link.Line.Number);
        }

        return builder;
    }

    private static void CheckCount((int Value, Line Line)? promised, int found, string what, Line last)
    {
        if (promised is var (count, line) && count != found)
        {
            throw (found < count ? last : line).Refuse(
                $"the header promises {count} {what}, but there are {found}{(found < count ? "; is the file cut short?" : "")}");
        }
    }

    private static Definition Define(Line line, SlfHeader header)
    {
        var defined = new Definition { Line = line };
        double? ngram = null;
        for (var fields = new SlfFields(line); fields.MoveNext();)
        {
            switch (fields.Name)
            {
                case "I": defined.Node = fields.Index; break;
                case "S" or "START": defined.From = fields.Index; break;
                case "E" or "END": defined.To = fields.Index; break;
                case "W" or "WORD": defined.Word = Values.Word(fields.Text); break;
                case "a" or "acoustic" or "r": defined.Acoustic += header.Natural(fields.Score, line); break;
                case "l" or "language": defined.Language = header.Natural(fields.Score, line); break;
                case "n" or "ngram": ngram = header.Natural(fields.Score, line); break;
                case "p": defined.Posterior = Math.Max(LeastPosterior, fields.Score); break;
                case "L": throw line.Refuse("sub-lattices are not supported; expand them first");
            }
        }

        defined.Language ??= ngram;
        return defined is { Node: null } and ({ From: < 0 } or { To: < 0 })
            ? throw line.Refuse("a link needs the nodes that it joins, as S= and E=")
            : defined;
    }

    /// <summary>The line of a node, or else of a link.</summary>
    private sealed class Definition
    {
        public Line Line;
        public int? Node;
        public int From = -1, To = -1;
        public string? Word;
        public double Acoustic;
        public double? Language, Posterior;
    }
}
