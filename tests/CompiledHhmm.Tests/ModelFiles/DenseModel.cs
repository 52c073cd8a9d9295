using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.ModelFiles;

/// <summary>The dearest kind of model to bound: a small file in which every state can begin and end every other.</summary>
internal static class DenseModel
{
    private const int States = Model.MaxStates;

    /// <summary>The root counts as a phrase. Every other category has all its states, and emits the word "x".</summary>
    public static Model Create(int depth, int phrases, int tags, int rulesForPhrase, int rows = States)
    {
        var random = new Random(1);
        int count = phrases + tags;
        Rule[] rules = [.. (
            from parent in Enumerable.Range(0, phrases)
            from _ in Enumerable.Range(0, rulesForPhrase)
            select new Rule(parent, random.Next(1, count), random.Next(1, count))).Distinct()];
        int[] states = [1, .. Enumerable.Repeat(States, count - 1)];
        StatePair[] pairs = [.. Enumerable.Range(0, rows)
            .Select(row => new StatePair((byte)(row % States), (byte)((row + row / States) % States)))];
        var weights = ((int[])[1, States]).ToDictionary(
            parents => parents, parents => RuleWeights.Quantise(pairs, parents, (_, _) => 0.3f / rulesForPhrase / rows));
        var lexicon = new Lexicon(
            ["x"], [[.. Enumerable.Range(0, count - 1).Select(profile => new LexicalEntry(profile, 0.5f))]],
            [.. Enumerable.Range(1, count - 1)]);
        var grammar = new LatentGrammar(
            states,
            [.. rules.Select(rule => weights[states[rule.Parent]])],
            [.. lexicon.ProfileTags.Select(_ => Enumerable.Repeat(WeightCode.Of(1), States).ToArray())],
            [.. states.Select(each => TestModels.CasingFactors([.. Enumerable.Repeat(1f, each)]))]);
        Category[] categories = [.. states.Select((_, index) => new Category($"C{index}", false))];
        return TestModels.Create(depth, categories, rules, lexicon, grammar);
    }
}
