using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Bounding;

/// <summary>One weight of a rule, over states numbered across all categories.</summary>
internal readonly record struct StateRule(int Rule, int Parent, int Left, int Right, double Weight)
{
    public bool IsUnary => Left == Models.Rule.None;
}

/// <summary>A model's first grammar as a plain weighted grammar whose symbols are the latent states.</summary>
internal sealed class StateGrammar
{
    private readonly int[] starts;
    private readonly int[][] statesOf;

    public StateGrammar(Model model)
    {
        Expansion.Check(model);
        Model = model;
        var grammar = model.Grammars[0];
        States = grammar.States;
        starts = new int[States.Length + 1];
        for (int category = 0; category < States.Length; category++)
            starts[category + 1] = starts[category] + States[category];

        CheckCasings(model);
        statesOf = [.. States.Select((count, category) => Enumerable.Range(starts[category], count).ToArray())];
        Rules = Expand(model);
        Lexical = new double[Count];
        foreach (var (profile, weight) in model.Lexicon.Entries.SelectMany(entries => entries))
        {
            // The casings of a word share out the weight of its form, which is what the casing "None" has.
            int tag = model.Lexicon.ProfileTags[profile];
            for (int state = 0; state < States[tag]; state++)
            {
                double emission = (double)weight * WeightCode.Values[grammar.Profiles[profile][state]];
                Lexical[starts[tag] + state] += emission * grammar.Casings[tag][state];
            }
        }
    }

    public Model Model { get; }

    /// <summary>For each category, its number of states.</summary>
    public int[] States { get; }

    public int Count => starts[^1];

    public StateRule[] Rules { get; }

    /// <summary>For each state, the probability that it emits a word.</summary>
    public double[] Lexical { get; }

    public int[] StatesOf(int category) => statesOf[category];

    public string LabelOf(int state) => Model.Categories[Array.FindLastIndex(starts, start => start <= state)].Label;

    /// <summary>A spelling that outweighed its form could get a probability above 1.</summary>
    private static void CheckCasings(Model model)
    {
        const double Rounding = 1.001;
        foreach (var (category, factors) in model.Categories.Zip(model.Grammars[0].Casings, ValueTuple.Create))
        {
            int states = factors.Length / Casings.Count;
            if (factors.Where((factor, index) => factor > Rounding * factors[index % states]).Any())
            {
                throw new ModelException(ModelFault.Unusable, 1,
                    $"a casing of '{category.Label}' weighs more than all its casings together");
            }
        }
    }

    private StateRule[] Expand(Model model)
    {
        var expanded = new StateRule[Expansion.Weights(model)];
        for (int index = 0, next = 0; index < model.Rules.Count; index++)
        {
            var (rule, weights) = (model.Rules[index], model.Grammars[0].Rules[index]);
            for (int row = 0; row < weights.Pairs.Length; row++)
            {
                var pair = weights.Pairs[row];
                int left = rule.IsUnary ? Rule.None : starts[rule.Left] + pair.Left, right = starts[rule.Right] + pair.Right;
                for (int parent = 0; parent < States[rule.Parent]; parent++)
                    expanded[next++] = new StateRule(index, starts[rule.Parent] + parent, left, right, weights[row, parent]);
            }
        }

        return expanded;
    }
}
