using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>A rule as its author wrote it. Its score is the logarithm of its probability.</summary>
internal sealed class MeaningRule(int parent, int[] children, double score, Expression meaning)
{
    public int Parent => parent;

    public int[] Children => children;

    public double Score => score;

    public Expression Meaning => meaning;
}
