namespace CompiledHhmm.Cli.Exploring;

/// <summary>A store after one word.</summary>
/// <param name="Signs">Its incomplete signs.</param>
/// <param name="Probability">Its probability, or 0 if that is too small for the beam to tell.</param>
/// <param name="Parent">The index of the store that most of it came from at the word before, or -1 if that is not shown.</param>
/// <param name="Wins">Whether the best analysis at the last word passed through it.</param>
/// <param name="IsShared">Whether it wins, but owes most to an analysis with the same signs and another history.</param>
internal sealed record FlowStore(IncompleteSign[] Signs, double Probability, int Parent, bool Wins, bool IsShared);

/// <summary>Links the stores of each word to those of the word before, and marks the path that wins in the end.</summary>
internal static class StoreFlow
{
    /// <summary>For each word, its likeliest stores, and the winner even if it is not among them.</summary>
    public static List<FlowStore[]> Of(IReadOnlyList<Snapshot> words)
    {
        // A complete sentence wins over any store that still awaits something.
        var winner = (words[^1].Find([]) ?? words[^1].Likeliest.FirstOrDefault()).History ?? [];
        List<FlowStore[]> flow = [];
        foreach (var word in words)
        {
            var before = flow.LastOrDefault([]);
            flow.Add(word.IsPassedOver
                ? [.. before.Select((store, index) => store with { Parent = index })]
                : Linked(word, [.. winner.Take(word.WordsRead)], before));
        }

        return flow;
    }

    private static FlowStore[] Linked(Snapshot word, IncompleteSign[][] won, FlowStore[] before)
    {
        var stores = Array.ConvertAll(word.Likeliest, Link);
        return won is [] || stores.Any(store => store.Wins) ? stores : [.. stores, Link(word.Find(won[^1]) ?? (0, won))];

        FlowStore Link((double, IncompleteSign[][]) store)
        {
            var (probability, history) = store;
            bool wins = won is [.., var winning] && winning.SequenceEqual(history[^1]);
            int parent = Array.FindIndex(before, other => history is [.., var last, _] && last.SequenceEqual(other.Signs));
            bool isShared = wins && !history.Zip(won, Enumerable.SequenceEqual).All(same => same);
            return new FlowStore(history[^1], probability, parent, wins, isShared);
        }
    }
}
