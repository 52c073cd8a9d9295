using System.Numerics.Tensors;

namespace CompiledHhmm.Papers.WorkingMemory;

/// <summary>A grammar in weight-based memory: a vector for each category and each rule, and the matrices between them.</summary>
internal sealed class EncodedGrammar
{
    private readonly NormalGrammar grammar;
    private readonly int descendants;
    private readonly double[][] types;

    /// <param name="grammar">The rules and words.</param>
    /// <param name="descendants">The longest chain in <c>D</c> and <c>E</c>.</param>
    /// <param name="sample">Gives a new vector at each call.</param>
    public EncodedGrammar(NormalGrammar grammar, int descendants, Func<double[]> sample)
    {
        (this.grammar, this.descendants) = (grammar, descendants);
        types = [.. grammar.Labels.Select(_ => sample())];
        (Parents, Lefts, Rights) = (new(Top.Length), new(Top.Length), new(Top.Length));
        foreach (var (rule, weight) in grammar.Rules)
        {
            double[] vector = sample();
            Parents.Add(vector.Times(weight), types[rule.Parent]);
            Lefts.Add(vector, types[rule.Left]);
            Rights.Add(vector, types[rule.Right]);
        }
    }

    public double[] Top => types[grammar.Top];

    /// <summary><c>G</c>, which recalls rules by their parent, with their probabilities.</summary>
    public AssociativeMemory Parents { get; }

    /// <summary><c>G′</c>, which recalls rules by their left child.</summary>
    public AssociativeMemory Lefts { get; }

    /// <summary><c>G″</c>, which recalls rules by their right child.</summary>
    public AssociativeMemory Rights { get; }

    /// <summary><c>P x</c>. Words are told apart exactly, since the paper samples no vectors for them.</summary>
    public double[] Preterminals(string word) =>
        grammar.Words[word].Aggregate(new double[Top.Length], (sum, tag) => sum.Plus(types[tag.Category].Times(tag.Weight)));

    /// <summary><c>D c</c>, where <c>D = Σ (G′ᵀ G)ᵏ</c> (equations 5 to 8).</summary>
    public double[] LeftDescendants(double[] type) => Chains(type, parent => Lefts.RecallCue(Parents.Recall(parent)));

    /// <summary><c>Eᵀ c</c>, where <c>E = Σ (G″ᵀ G)ᵏ</c>.</summary>
    public double[] RightAncestors(double[] type) => Chains(type, child => Parents.RecallCue(Rights.Recall(child)));

    /// <summary>The cosine of a vector with each category.</summary>
    public double[] Cosines(double[] type) => Array.ConvertAll(types, each => TensorPrimitives.Dot<double>(each, type.Unit()));

    private double[] Chains(double[] type, Func<double[], double[]> step)
    {
        double[] sum = new double[type.Length];
        for (int length = 1; length <= descendants; length++)
            sum = sum.Plus(type = step(type));
        return sum;
    }
}
