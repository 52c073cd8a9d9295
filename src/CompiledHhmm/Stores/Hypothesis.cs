using CompiledHhmm.Incremental;
using CompiledHhmm.Words;

namespace CompiledHhmm.Stores;

/// <summary>A store in the beam, with its best history. Histories that nothing continues are left to the collector.</summary>
/// <param name="store">The incomplete signs.</param>
/// <param name="weight">The weight of the derivations that lead to it.</param>
/// <param name="back">The store before it in the best of those.</param>
/// <param name="move">What that store's word did.</param>
internal sealed class Hypothesis(in Signs store, Weight weight, Hypothesis? back, Move move)
{
    public readonly Signs Store = store;

    public Weight Weight { get; set; } = weight;

    public Hypothesis? Back { get; } = back;

    public Move Move { get; } = move;

    /// <summary>Its weight together with the word that it was chosen for.</summary>
    public float Score { get; init; }

    /// <summary>The word that it goes on to read, once that is settled.</summary>
    public ReadWord? Next { get; set; }

    /// <summary>The words and moves of its best derivation, from the first on.</summary>
    public IEnumerable<(Token, Move)> History()
    {
        Stack<(Token, Move)> history = [];
        for (var last = this; last.Back is not null; last = last.Back)
            history.Push((last.Back.Next!.Token, last.Move));
        return history;
    }
}

/// <summary>A token, the word that it is to the model, and the tags that emit that.</summary>
internal sealed record ReadWord(Token Token, Word Word, Emission[] Emissions);
