using CompiledHhmm.Trees;

namespace CompiledHhmm.Cli.Exploring;

/// <summary>What the explorer shows of the parser after one word. Later words do not change it, so it can be kept.</summary>
internal sealed class Snapshot
{
    /// <summary>Each snapshot holds a tree, so those of a sentence grow with the square of its length.</summary>
    public const int MaxSentenceTokens = 100;

    private const int Listed = 8, Searched = 1000;

    /// <param name="state">The parser after the word.</param>
    /// <param name="before">The snapshot of the word before, if there is one.</param>
    public Snapshot(ParserState state, Snapshot? before)
    {
        (State, Measures, Tree) = (state, state.Measure(), TreeLayout.Of(state.PartialTree()));
        Likeliest = state.Histories(Listed);
        WordsRead = Likeliest is [var best, ..] ? best.History.Length : 0;
        IsPassedOver = WordsRead == (before?.WordsRead ?? 0);
    }

    public ParserState State { get; }

    public WordMeasures Measures { get; }

    /// <summary>The tree of the likeliest store.</summary>
    public TreeLayout Tree { get; }

    /// <summary>The likeliest stores, each with the signs that it held after every word that was read.</summary>
    public (double Probability, IncompleteSign[][] History)[] Likeliest { get; }

    /// <summary>The words so far, without those that were passed over.</summary>
    public int WordsRead { get; }

    /// <summary>Whether no analysis could take the word, so that the stores are still those of the word before.</summary>
    public bool IsPassedOver { get; }

    /// <summary>The store with these signs, even if it is far down the ranking, or null if the beam has lost it.</summary>
    public (double Probability, IncompleteSign[][] History)? Find(IncompleteSign[] signs)
    {
        if (Array.FindIndex(Likeliest, store => store.History[^1].SequenceEqual(signs)) is >= 0 and var listed)
            return Likeliest[listed];
        if (Likeliest.Length < Listed)
            return null;

        // Tracing a store back costs far more than ranking it, so no more are traced than lead up to this one.
        int rank = State.Stores(Searched).ToList().FindIndex(store => store.Signs.SequenceEqual(signs));
        return rank < 0 ? null : State.Histories(rank + 1)[rank];
    }
}
