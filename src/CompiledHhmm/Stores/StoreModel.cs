using CompiledHhmm.Compiled;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Stores;

/// <summary>
/// The transitions of a hierarchic HMM, as the store decoder asks for them: a fork decision and then a join decision for
/// each word. A model may keep scratch memory, so it serves one thread at a time.
/// </summary>
internal abstract class StoreModel(Symbols symbols, int depth)
{
    public Symbols Symbols { get; } = symbols;

    /// <summary>The most signs in a store.</summary>
    public int Depth { get; } = depth;

    /// <summary>For each state of a tag, the probability that it emits a word at all.</summary>
    public abstract StateVector Emitting(int tag);

    /// <summary>For each state of a tag, its weight as the next word's. The lanes beyond its states may hold anything.</summary>
    public abstract Lanes128 Expect(int depth, int awaited, int tag);

    /// <summary>Adds the signs that a word completes after each of some stores.</summary>
    public abstract void Fork(Hypothesis[] stores, ReadWord word, Completions completions);

    /// <summary>For one of the latest completions, the weight of all its L+ and all its L- moves with the next word.</summary>
    public abstract (float Joining, float Apart) Weigh(in Completion complete, Lookahead next);

    /// <summary>Offers the stores that one of the latest completions leads to.</summary>
    public abstract void Join(in Completion complete, Lookahead next, Beam beam);

    /// <summary>The weight with which a sign below the empty store is the whole sentence, and the unary rule for that.</summary>
    public abstract (Weight Weight, int UnaryParent) End(in Completion complete);
}
