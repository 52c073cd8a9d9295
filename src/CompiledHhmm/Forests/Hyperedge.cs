namespace CompiledHhmm.Forests;

/// <summary>One way to build a node. A unary rule has no left child, and <see cref="NoRule"/> passes its child through.</summary>
internal struct Hyperedge(int rule, int left, int right)
{
    public const int NoRule = -1, NoChild = -1;

    public readonly int Rule = rule, Left = left, Right = right;

    /// <summary>The product of its posterior probabilities under the grammars so far.</summary>
    public double Score = 1;

    /// <summary>Their sum.</summary>
    public float Posteriors;

    /// <summary>For a binary rule, its posterior probability in the left-to-right pass.</summary>
    public float Share;

    /// <summary>What the networks add to the logarithm of the score.</summary>
    public float SpanScore;

    public readonly double LogScore => Math.Log(Score) + SpanScore;
}
