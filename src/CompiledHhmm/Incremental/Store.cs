namespace CompiledHhmm;

/// <summary>One hypothesis about what the parser holds in memory.</summary>
public sealed class Store
{
    internal Store(IncompleteSign[] signs, double probability) => (Signs, Probability) = (signs, probability);

    /// <summary>The incomplete signs, outermost first. There are none before a sentence, and once it is complete.</summary>
    public IReadOnlyList<IncompleteSign> Signs { get; }

    /// <summary>Its probability given the words so far.</summary>
    public double Probability { get; }

    /// <summary>The signs, as in <c>S/NP NP/NN</c>.</summary>
    public override string ToString() => string.Join(' ', Signs);
}
