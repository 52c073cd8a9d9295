using CompiledHhmm.Speech.Language;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>Composes a lattice with an n-gram model: each node is split by the contexts that reach it.</summary>
internal static class LatticeExpansion
{
    /// <summary>About the most links of the result. Past it, each node keeps only its likeliest contexts.</summary>
    private const int MaxLinks = 1_000_000;

    /// <summary>The usual weight of a language model beside acoustic scores. It only ranks the contexts of one node.</summary>
    private const double LanguageWeight = 10;

    public static Lattice Expand(Lattice lattice, NgramModel ngrams, CancellationToken cancellation)
    {
        int maxContexts = Math.Max(1, MaxLinks / Math.Max(1, lattice.Links.Count)), states = 1;
        var contexts = new Dictionary<int, (int State, double Score)>?[lattice.NodeCount];
        contexts[0] = new() { [ngrams.Start] = (0, 0) };
        var builder = new LatticeBuilder();
        foreach (var leaving in lattice.Links.GroupBy(link => link.From))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (context, from) in contexts[leaving.Key]!.OrderByDescending(each => each.Value.Score).Take(maxContexts))
            {
                foreach (var link in leaving)
                {
                    int next = context;
                    double language = link.Word is null ? 0 : ngrams.Score(context, link.Word, out next);
                    int to = Reach(link.To, next, from.Score + link.Acoustic + LanguageWeight * language);
                    builder.Add(new LatticeLink(from.State, to, link.Word, link.Acoustic, language), line: 0);
                }
            }

            contexts[leaving.Key] = null;
        }

        foreach (var (context, last) in contexts[^1]!)
            builder.Add(new LatticeLink(last.State, LatticeBuilder.ExtraEnd, null, 0, ngrams.EndScore(context)), line: 0);
        return builder.Build(lattice.Name, 0, LatticeBuilder.ExtraEnd, lattice.Source).Lattice!;

        int Reach(int node, int context, double score)
        {
            var known = contexts[node] ??= [];
            return (known[context] = known.TryGetValue(context, out var old)
                ? (old.State, Math.Max(old.Score, score))
                : (states++, score)).State;
        }
    }
}
