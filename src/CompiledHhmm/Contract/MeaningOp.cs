namespace CompiledHhmm.Contract;

/// <summary>The operators of the language in which a hand-written grammar gives its meanings.</summary>
internal enum MeaningOp : byte
{
    /// <summary>The meaning of a rule that has none.</summary>
    Silent,

    /// <summary><c>$1</c>.</summary>
    Child,

    /// <summary><c>_</c>, the argument of a <see cref="Function"/>.</summary>
    Hole,
    Function,
    Apply,
    Number,
    Text,
    Truth,
    Property,
    Anything,
    Relation,

    /// <summary><c>~on(...)</c>: a relation read from its other end.</summary>
    Converse,
    And,
    Or,
    Not,
    Plus,
    Among,
    Count,
    Is,
    Do,

    // The quantifiers.
    The,
    Those,
    Some,
    Every,
    No,
    Most,
    Exactly,
    AtLeast,
    AtMost,

    // The pronouns, $it and $them.
    It,
    Them,
}
