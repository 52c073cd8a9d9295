namespace CompiledHhmm.Compiled;

/// <summary>What a node B is to a node A, in the pattern "A relation B".</summary>
#if NET
[System.Diagnostics.CodeAnalysis.Experimental(Infrastructure.Id)]
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public
#else
internal
#endif
enum TreeRelation
{
    /// <summary><c>&lt;</c></summary>
    Child,

    /// <summary><c>&gt;</c></summary>
    Parent,

    /// <summary><c>&lt;&lt;</c></summary>
    Descendant,

    /// <summary><c>&gt;&gt;</c></summary>
    Ancestor,

    /// <summary><c>&lt;&lt;&lt;</c></summary>
    Word,

    /// <summary><c>&lt;2</c></summary>
    NthChild,

    /// <summary><c>&gt;2</c></summary>
    ParentOfNth,

    /// <summary><c>&lt;&lt;&lt;2</c></summary>
    NthWord,

    /// <summary><c>&lt;:</c></summary>
    OnlyChild,

    /// <summary><c>&gt;:</c></summary>
    ParentOfOnly,

    /// <summary><c>&lt;&lt;:</c></summary>
    UnaryDescendant,

    /// <summary><c>&gt;&gt;:</c></summary>
    UnaryAncestor,

    /// <summary><c>&lt;&lt;,</c></summary>
    LeftmostDescendant,

    /// <summary><c>&gt;&gt;,</c></summary>
    AncestorOfLeftmost,

    /// <summary><c>&lt;&lt;-</c></summary>
    RightmostDescendant,

    /// <summary><c>&gt;&gt;-</c></summary>
    AncestorOfRightmost,

    /// <summary><c>&lt;#</c></summary>
    HeadChild,

    /// <summary><c>&lt;#</c> before plain labels, where the word of a head tag counts too</summary>
    HeadChildOrItsWord,

    /// <summary><c>&gt;#</c></summary>
    ParentOfHead,

    /// <summary><c>&lt;&lt;#</c></summary>
    Head,

    /// <summary><c>&gt;&gt;#</c></summary>
    Projection,

    /// <summary><c>$</c></summary>
    Sister,

    /// <summary><c>$+</c></summary>
    NextSister,

    /// <summary><c>$-</c></summary>
    PreviousSister,

    /// <summary><c>$++</c></summary>
    LaterSister,

    /// <summary><c>$--</c></summary>
    EarlierSister,

    /// <summary><c>.</c></summary>
    JustAfter,

    /// <summary><c>,</c></summary>
    JustBefore,

    /// <summary><c>..</c></summary>
    After,

    /// <summary><c>,,</c></summary>
    Before,

    /// <summary><c>==</c></summary>
    Self,

    /// <summary><c>&lt;=</c></summary>
    SelfOrChild,

    /// <summary><c>:</c></summary>
    Any,
}
