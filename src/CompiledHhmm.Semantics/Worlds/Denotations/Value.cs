namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>What a phrase denotes in a scene. Readings with equal values are one reading to the search.</summary>
internal abstract record Value
{
    /// <summary>The entities that the value is about, if it is about any.</summary>
    public virtual EntitySet? Things => null;

    /// <summary>Whether it rests on a description that fits no entity.</summary>
    public virtual bool IsEmpty => false;

    /// <summary>The candidates, if it needs one entity where several would do.</summary>
    public virtual EntitySet? Doubt => null;

    /// <summary>The number of values within it, which bounds the work of using it.</summary>
    public virtual int Size => 1;
}

/// <summary>A failure to refer, as in "the lamp" without a lamp. Whatever is built on it fails too.</summary>
internal sealed record Nothing : Value
{
    public static readonly Nothing Instance = new();

    public override bool IsEmpty => true;
}

/// <summary>A number, a text or a truth value.</summary>
internal sealed record Literal(object? Content) : Value
{
    /// <summary>The value of a word that has no meaning.</summary>
    public static readonly Literal Silent = new(Content: null);
}

/// <summary>An argument or an answer that depends on which of several entities was meant.</summary>
internal sealed record Unclear(EntitySet Candidates) : Value
{
    public override EntitySet Things => Candidates;

    public override EntitySet Doubt => Candidates;
}
