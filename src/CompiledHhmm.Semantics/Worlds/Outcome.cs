namespace CompiledHhmm.Semantics.Worlds;

/// <summary>How an interpretation came out.</summary>
public enum Outcome
{
    /// <summary>The sentence has one meaning in the world.</summary>
    Meant,

    /// <summary>A phrase fits several entities where it needs one, or rival readings are about as likely.</summary>
    Ambiguous,

    /// <summary>In every likely reading, a phrase denotes nothing.</summary>
    DenotesNothing,

    /// <summary>The grammar, with the world's names, does not take the words.</summary>
    OutsideGrammar,

    /// <summary>
    /// A lattice only sounds much like a sentence, or holds an action that could well be another. Ask before acting on it.
    /// </summary>
    Guessed,
}
