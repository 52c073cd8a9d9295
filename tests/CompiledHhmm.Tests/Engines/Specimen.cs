using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.BruteForce;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Engines;

/// <summary>
/// A random model, and what brute force says about it. Each answer is worked out once, for all engines and widths.
/// </summary>
internal sealed class Specimen
{
    public const int Ranked = 5;

    private const int Longest = 8, SampleLength = 5;

    private readonly Lazy<(string[], double)[]> probabilities;
    private readonly Lazy<(string[], string[])[]> bestTrees, bestDerivations;
    private readonly Lazy<(string[], MaxRuleSearch.Candidate[])> ranking;
    private readonly Lazy<ExpectedWord[]> reading;

    public Specimen(int seed, int depth, double density, params int[][] states)
    {
        Model = new RandomModel(seed).Draw(depth, density, states);
        var random = new Random(seed);
        Sentences = [.. Enumerable.Range(1, Longest).Concat([2, 3, 4, 5])
            .Select(length => random.GetItems(RandomModel.Words, length))];

        var grammar = new FlatGrammar(Model);
        probabilities = new(() =>
        {
            double total = new Bounds(grammar).Total;
            return [.. Sentences.Select(words => (words, new BoundedCky(grammar, words, depth).Weight / total))];
        });

        // Rescoring knows no depth bound. It takes 2D + 2 words to pass a bound of D, so shorter sentences are not affected.
        bestTrees = new(() =>
            [.. Grammatical.Where(words => words.Length < 2 * depth + 2)
                .Select(words => (words, new MaxRuleSearch(Model, words).BestTrees()))]);
        bestDerivations = new(() => [.. Sentences.Where(words => words.Length <= SampleLength + 1)
            .Select(words => (words, new BestDerivations(Model, words).Trees))]);
        ranking = new(() => BestTrees.Select(best => best.Words).Where(words => words.Length <= 4)
            .OrderBy(words => words.Length).TakeLast(1)
            .Select(words => (words, new MaxRuleSearch(Model, words, Ranked + 2).Ranked())).Single());
        reading = new(() => [.. ExpectedWord.Along(grammar, Sample)]);
    }

    public Model Model { get; }

    public string[][] Sentences { get; }

    public (string[] Words, double Probability)[] Probabilities => probabilities.Value;

    public (string[] Words, string[] Trees)[] BestTrees => bestTrees.Value;

    /// <summary>For the shorter sentences, the trees of the likeliest derivations within the bound.</summary>
    public (string[] Words, string[] Trees)[] BestDerivations => bestDerivations.Value;

    /// <summary>A short sentence, and a few more than its <see cref="Ranked"/> best trees.</summary>
    public (string[] Words, MaxRuleSearch.Candidate[] Trees) Ranking => ranking.Value;

    /// <summary>The start of a grammatical sentence.</summary>
    public string[] Sample => Grammatical.First(words => words.Length >= SampleLength)[..SampleLength];

    /// <summary>What is expected at each word of <see cref="Sample"/>.</summary>
    public ExpectedWord[] Reading => reading.Value;

    private IEnumerable<string[]> Grammatical => Probabilities.Where(each => each.Probability > 0).Select(each => each.Words);
}
