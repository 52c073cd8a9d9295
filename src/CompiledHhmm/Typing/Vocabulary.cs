using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>The words and the open classes of a hand-written grammar.</summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Vocabulary
{
    /// <summary>The number of a word that the grammar does not list.</summary>
    public const int Unlisted = -1;

    internal readonly GrammarTraits Traits;
    internal readonly int[][] Skipped;

    /// <summary>Called by generated code.</summary>
    /// <param name="traits">What the grammar asks of the scanner.</param>
    /// <param name="skipped">The runs of words that may stand anywhere.</param>
    protected Vocabulary(int traits, int[][] skipped)
    {
        Traits = (GrammarTraits)traits;
        Skipped = skipped;
    }

    /// <summary>Gives the phrases of each class that the app supplies. Without it, those classes take any text.</summary>
    public Func<PhraseList[]>? Supplied { get; init; }

    /// <summary>Gives the clock by which dates such as "tomorrow" are read.</summary>
    public Func<TimeProvider>? Clock { get; init; }

    /// <summary>The rules. A compiled grammar reads them only when its automaton is not enough.</summary>
    internal abstract RuleTable Table { get; }

    /// <summary>The number of the first word that has a key, or <see cref="Unlisted"/>.</summary>
    public abstract int Find(ReadOnlySpan<char> key);
}
