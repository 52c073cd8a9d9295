using CompiledHhmm.Semantics.Scope.Ranking;

namespace CompiledHhmm.Semantics.Scope;

/// <summary>One reading of a sentence, with the scope of every quantifier and negation settled. It is immutable.</summary>
public sealed class Scoping
{
    internal Scoping(ScopeTree tree, Solver solver, IReadOnlyList<Tree> words, bool isPartial)
    {
        (Formula, Probability) = (LambdaFormat.Write(tree), Math.Exp(tree.Score - solver.LogTotal));
        (IsPartial, IsPruned) = (isPartial || solver.IsForced, solver.IsPruned);
        Operators = [.. tree.Operators().Select(each => new ScopeOperator(
            string.Join(' ', each.Words.Select(word => words[word].Text)), words[each.First].Start, words[each.Last].End))];
    }

    /// <summary>The reading in lambda calculus. Each quantifier is followed by its restrictor and its nuclear scope.</summary>
    public string Formula { get; }

    /// <summary>The quantifiers and negations that have words of their own, widest first.</summary>
    public IReadOnlyList<ScopeOperator> Operators { get; }

    /// <summary>Its share of the weight of the scopings that were compared.</summary>
    public double Probability { get; }

    /// <summary>
    /// Whether the formula says less than the sentence: the tree is in pieces, or has links that no one formula can hold.
    /// </summary>
    public bool IsPartial { get; }

    /// <summary>Whether more than 8 operators competed, so that only some scopings were compared.</summary>
    public bool IsPruned { get; }

    /// <summary>The formula.</summary>
    public override string ToString() => Formula;
}
