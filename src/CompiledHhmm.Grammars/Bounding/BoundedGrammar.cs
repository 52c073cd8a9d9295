using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Bounding;

/// <summary>
/// A grammar cut off at a depth of centre embedding (van Schijndel, Exley and Schuler 2013, equations 7 to 9).
/// The paper renormalises each rule by <c>fit</c>; those factors cancel along a tree, so the rules stay as they are
/// and every tree is divided by <see cref="Total"/>.
/// </summary>
internal sealed class BoundedGrammar
{
    private readonly StateGrammar grammar;
    private readonly Budget budget;
    private readonly Matrix unary;

    // By depth: one step from a bottom category to the bottom of its left child, and one or more such steps.
    private readonly Matrix[] leftStep, leftSteps;
    private readonly double[][] fit;

    public BoundedGrammar(StateGrammar grammar, int depth, Budget? budget = null)
    {
        (this.grammar, Depth, this.budget) = (grammar, depth, budget ??= new(long.MaxValue));
        unary = Collect(unaryRules: true, rule => (rule.Right, 1));
        (leftStep, leftSteps, fit) = (new Matrix[depth + 2], new Matrix[depth + 2], new double[depth + 1][]);

        // Below the last depth stands only a single word. Given the depth below it, each fit is a linear system.
        leftSteps[depth + 1] = new Matrix(grammar.Count, budget);
        double[] leftFit = unary.OptionallyTimes(grammar.Lexical);
        for (int d = depth; d >= 1; d--)
        {
            double[] below = leftFit;
            double[] rightFit = fit[d] = Fit(Close(Step(rule => (rule.Right, below[rule.Left]))));
            leftStep[d] = Step(rule => (rule.Left, rightFit[rule.Right]));
            leftSteps[d] = Close(leftStep[d].Copy());
            leftFit = Fit(leftSteps[d]);
        }

        Total = leftFit[Model.Root];
        if (!(Total is > 1e-30 and < 1e30))
            throw new ModelException(ModelFault.Unusable, 1, $"the grammar derives no sentence within depth {depth}");
    }

    public int Depth { get; }

    /// <summary>The weight of all trees within the bound, Z.</summary>
    public double Total { get; }

    /// <summary>The left progeny of the root, itself included, divided by Z.</summary>
    public double[] Start => [.. leftSteps[1].OptionallyAfter(Bottoms(Model.Root)).Select(weight => weight / Total)];

    /// <summary>For each state, the probability that it stays within the bound as a right child at this depth.</summary>
    public double[] Fit(int depth) => fit[depth];

    /// <summary>The weight with which a state, as the top of a node, has each state at the bottom.</summary>
    public double[] Bottoms(int state)
    {
        double[] unit = new double[grammar.Count];
        unit[state] = 1;
        return unary.OptionallyAfter(unit);
    }

    /// <summary>
    /// E: the weight of all chains from an awaited state down left children to each state one depth lower.
    /// Each step weighs its rule times the fit of the right sibling that it leaves pending.
    /// </summary>
    public double[] LeftProgeny(int depth, int awaited) =>
        leftSteps[depth + 1].OptionallyAfter(leftStep[depth].After(Bottoms(awaited)));

    private double[] Fit(Matrix steps) => unary.OptionallyTimes(steps.OptionallyTimes(grammar.Lexical));

    private Matrix Step(Func<StateRule, (int Child, double Sibling)> descend) =>
        Collect(unaryRules: false, descend).ThenOptionally(unary);

    private Matrix Collect(bool unaryRules, Func<StateRule, (int Child, double Sibling)> descend)
    {
        var matrix = new Matrix(grammar.Count, budget);
        foreach (var rule in grammar.Rules.Where(rule => rule.IsUnary == unaryRules))
        {
            var (child, sibling) = descend(rule);
            matrix.Add(rule.Parent, child, rule.Weight * sibling);
        }

        return matrix;
    }

    private Matrix Close(Matrix step) => step.Close() is { } state
        ? throw new ModelException(ModelFault.Unusable, 1,
            $"'{grammar.LabelOf(state)}' rewrites to itself with a weight of 1 or more, so its trees have no probabilities")
        : step;
}
