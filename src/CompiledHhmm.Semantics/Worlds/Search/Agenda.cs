using System.Runtime.InteropServices;
using CompiledHhmm.Contract;
using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>
/// Completes and joins all phrases that end at one place, and works out what each denotes before it is used. Short phrases come
/// first, and among those of one origin the best, so a phrase's denotations are found in order of weight.
/// </summary>
/// <param name="setting">The grammar and the scene.</param>
/// <param name="endsEarly">Whether rules complete at once, with their missing children unknown.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Agenda(Setting setting, bool endsEarly, CancellationToken cancellation)
{
    private readonly PriorityQueue<object, (int Order, double Cost)> pending = new();
    private readonly Dictionary<(int Symbol, Column Origin), HashSet<Value>> cells = [];

    /// <summary>The items that still await a child.</summary>
    public HashSet<Item> Items { get; } = [];

    public List<Constituent> Goals { get; } = [];

    public bool IsPruned { get; private set; }

    public int Steps { get; private set; }

    public void Add(Constituent constituent) => pending.Enqueue(constituent, (-constituent.Origin.Order, -constituent.Score));

    public void Add(Item item)
    {
        if (++Steps % 1024 == 0)
            cancellation.ThrowIfCancellationRequested();
        if (item.IsComplete || endsEarly)
        {
            pending.Enqueue(item, (-item.Origin.Order, -item.Score));
        }
        else if (!Items.TryGetValue(item, out var rival) || (item.Score > rival.Score && Items.Remove(rival)))
        {
            Items.Add(item);
        }
    }

    /// <summary>
    /// A phrase can have exponentially many denotations, so it keeps the best <paramref name="width"/>. The work is then
    /// cubic in the words at most.
    /// </summary>
    public void Run(int width)
    {
        while (pending.TryDequeue(out object? next, out _))
        {
            var key = next is Item { Rule.Parent: var parent, Origin: var origin }
                ? (parent, origin)
                : (((Constituent)next).Symbol, ((Constituent)next).Origin);
            var cell = CollectionsMarshal.GetValueRefOrAddDefault(cells, key, out _) ??= [];
            if (cell.Count >= width)
                IsPruned = true;
            else if (next is Item item)
                Complete(item, cell);
            else if (cell.Add(((Constituent)next).Value))
                Join((Constituent)next, cell.Count, width);
        }
    }

    private void Complete(Item item, HashSet<Value> found)
    {
        var children = item.Values();
        if (setting.Grammar.Classes.TryGetValue(item.Rule.Parent, out var open))
            Offer(ValueOfClass(item, open.Slot));
        else if (item.Rule.Meaning.Op is MeaningOp.It or MeaningOp.Them)
            Offer(Topic.Resolve(item, setting));
        else
            OfferScopings();

        // The surface reading shows how many quantifiers could take wider scope. Each gives a rival.
        void OfferScopings()
        {
            var surface = new Raising(site: 0, setting.IsExact);
            var value = setting.Evaluator.Evaluate(item.Rule.Meaning, children, surface);
            bool hasRival = false;
            for (int site = 1; site <= surface.Sites; site++)
            {
                var inverse = new Raising(site, setting.IsExact);
                var rival = setting.Evaluator.Evaluate(item.Rule.Meaning, children, inverse);
                Offer(inverse.IsBlocked ? null : rival, inverse.Cost);
                hasRival |= !inverse.IsBlocked;
            }

            // An empty "in every room" counts against the surface reading even where no phrase has it as its value.
            bool hidesEmpty = hasRival && surface.IsVacuous && Penalty.Of(value) == 0;
            Offer(surface.IsBlocked ? null : value, surface.Cost + (hidesEmpty ? setting.WorldWeight * Penalty.Empty : 0));
            IsPruned |= surface.IsPruned;
        }

        void Offer(Value? value, double cost = 0)
        {
            if (value is null || found.Contains(value))
                return;
            double score = item.Score - cost - setting.WorldWeight * Penalty.Of(value, children);
            Add(new Constituent(item.Rule.Parent, item.Origin, value, score) { Derivation = item });
        }
    }

    /// <summary>The rules of a class take more than the class does, so a phrase that has no value is dropped.</summary>
    private Value? ValueOfClass(Item item, int slot)
    {
        if (endsEarly)
            return Open.Unknown;
        string text = Constituent.Spell([.. item.Children().SelectMany(child => child.Words)]);
        return setting.Grammar.Typed.ValueOf(slot, text) is { } value ? new Literal(value) : null;
    }

    private void Join(Constituent child, int rank, int width)
    {
        if (child.Symbol == MeaningGrammar.Goal)
            Goals.Add(child);

        // A pair of ranks r and s has r * s pairs at least as good, so only the best few are worth making.
        foreach (var waiting in child.Origin.Waiting[child.Symbol])
        {
            if (waiting.Rank * rank > width)
            {
                IsPruned = true;
                break;
            }

            Add(waiting.Item.Take(child));
        }

        foreach (var rule in setting.Grammar.Starting[child.Symbol])
        {
            if (child.Origin.Context.ContainsKey(rule.Parent))
                Add(new Item(rule, child.Origin, rule.Score).Take(child));
        }
    }
}
