namespace CompiledHhmm.Commands;

/// <summary>Follows one run of a search, and adds each of its steps to a cache.</summary>
internal sealed class StepRecorder(StepCache cache, Search search)
{
    private CachedState? state = cache.Start;
    private List<int> nodes = [1];
    private long cost;

    /// <summary>Notes the step that the search has just taken across a piece, or across the end.</summary>
    public void Add(int position)
    {
        ulong shape = StepCache.ShapeOf(search.Sentence, position, search.AwaitedSlots);
        if (state is null or { Stores: [] } || shape == StepCache.TooLarge)
        {
            state = null;
            return;
        }

        var all = search.Nodes;
        List<int> live = [];
        for (int end = position + 1; end <= search.Sentence.Count + 1; end++)
        {
            for (int node = search.LastNodes[end]; node > 0; node = all[node].Sibling)
                live.Add(node);
        }

        long least = live is [] ? cost : live.Min(node => all[node].Cost);
        var target = new CachedState([.. live.Select(node =>
            new CachedStore(all[node].Store, all[node].Cost - least, all[node].End - position - 1, all[node].Text))]);
        Move[] moves = [.. live.Select(node =>
            all[all[node].Before].End < position ? new Move { From = nodes.IndexOf(node), Fork = Move.Carried }
            : all[node].Before != all[node].Move.From ? new Move { From = nodes.IndexOf(all[node].Before), Fork = Move.Carried }
            : all[node].Move with { From = nodes.IndexOf(all[node].Before) })];
        state = cache.Add(state, new Transition(search.Word, search.AwaitedSlots, shape, least - cost, target, moves));
        (nodes, cost) = (live, least);
    }
}
