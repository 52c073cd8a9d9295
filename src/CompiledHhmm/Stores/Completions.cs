using System.Runtime.InteropServices;
using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Stores;

/// <summary>A complete sign below a store: a hypothesis between a word's fork decision and its join decision.</summary>
internal struct Completion
{
    public Signs Above;
    public int Sign, WordRule;
    public bool Forks;
    public Weight Weight;

    /// <summary>The store from which the best derivation came.</summary>
    public Hypothesis From;

    public readonly Move Then(int unaryParent, bool joins, int unaryChild, int rule) =>
        new(Forks, WordRule, unaryParent, joins, unaryChild, rule);
}

/// <summary>The signs that one word completes, in the order of the stores that they came from.</summary>
internal sealed class Completions
{
    private readonly Dictionary<Signs, int> known = [];
    private Buffer<Completion> all = new();

    public ReadOnlySpan<Completion> Span => all.Span;

    public void Clear()
    {
        all.Span.Clear();
        all.Clear();
        known.Clear();
    }

    /// <summary>F+: the word is a sign of its own.</summary>
    public void Fork(Hypothesis from, int sign, Weight weight) => all.Add(new Completion
    {
        Above = from.Store,
        Sign = sign,
        WordRule = Move.None,
        Forks = true,
        Weight = from.Weight * weight,
        From = from,
    });

    /// <summary>F-: the word is the awaited sign. Stores that differed only in that now become one.</summary>
    public void Complete(Hypothesis from, int wordRule, Weight weight)
    {
        var (above, active) = (from.Store.Pop(), from.Store.Active);
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(known, above.Push(active, 0), out bool exists);
        if (!exists)
            index = all.Add(new Completion { Above = above, Sign = active });

        ref var complete = ref all[index];
        weight *= from.Weight;
        if (!exists || weight.Best > complete.Weight.Best)
            (complete.From, complete.WordRule) = (from, wordRule);
        complete.Weight += weight;
    }
}
