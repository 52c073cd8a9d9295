using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>A place in a sentence where an entry fits.</summary>
/// <param name="Anchors">The expression's own words, from left to right.</param>
/// <param name="Fillers">The head words at its open sites, in the order of the entry.</param>
internal sealed record Match(Word[] Anchors, Word[] Fillers)
{
    /// <summary>How many other words stand among the anchors.</summary>
    public int Gap => Anchors[^1].Index - Anchors[0].Index + 1 - Anchors.Length;
}
