namespace CompiledHhmm.Semantics.Scope.Words;

/// <summary>The kinds of operator that differ in their taste for wide scope.</summary>
internal enum Kind
{
    /// <summary>A noun without a determiner.</summary>
    Bare,
    Definite,
    A,
    Some,
    Several,
    One,
    Number,
    Most,
    Each,
    Every,
    All,
    Any,
    No,
    Not,

    /// <summary>A modal, or a verb with an infinitive, such as "want".</summary>
    Modal,
}
