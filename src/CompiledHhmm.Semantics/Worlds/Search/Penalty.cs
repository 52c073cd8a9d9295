using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>How much log weight a reading loses for not suiting the world.</summary>
internal static class Penalty
{
    /// <summary>An empty description costs less than a failure, since "no red lamp" makes sense without one.</summary>
    public static readonly double Unclear = Math.Log(10), Empty = Math.Log(100), Failure = Math.Log(1e6);

    /// <summary>A phrase pays only for what it adds to its children's trouble, so no fault is paid for twice.</summary>
    public static double Of(Value value, Value[] children) =>
        Of(value) is > 0 and var own ? Math.Max(0, own - children.Max(Of)) : 0;

    public static double Of(Value value) =>
        value is Nothing ? Failure : value.IsEmpty ? Empty : value.Doubt is null ? 0 : Unclear;
}
