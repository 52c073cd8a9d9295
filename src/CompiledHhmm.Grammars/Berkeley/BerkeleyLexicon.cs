using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Words;

namespace CompiledHhmm.Grammars.Berkeley;

/// <summary>
/// Restates an export's lexicon in a model's terms: the spellings of a word add up to one folded form, each state learns
/// its casings from them, and each signature of unknown words goes to the classes that it describes.
/// </summary>
internal sealed class BerkeleyLexicon
{
    /// <summary>The casings that are possible, however rare they are under a tag.</summary>
    private const double LeastCasing = 0.002;

    private readonly Dictionary<(string Form, int Tag), double[]> weights = [];
    private readonly double[][] casings;

    public BerkeleyLexicon(List<BerkeleyWord> words, BerkeleyCategories categories)
    {
        int[] states = categories.States;
        casings = [.. states.Select(count => new double[Contract.Casings.Count * count])];
        foreach (var word in words)
        {
            foreach (var (form, casing) in FormsOf(word.Word))
            {
                for (int state = 0; state < word.Weights.Length; state++)
                {
                    int tag = categories.Of(new Substate(word.Tag, state)), lane = state % Model.MaxStates;
                    if (!weights.TryGetValue((form, tag), out double[]? sums))
                        sums = weights[(form, tag)] = new double[states[tag]];
                    sums[lane] += word.Weights[state];
                    casings[tag][(int)casing * states[tag] + lane] += word.Weights[state];
                }
            }
        }

        var forms = weights.Where(entry => entry.Value.Max() > 0).GroupBy(entry => entry.Key.Form).ToList();
        ModelLimits.Check(forms.Count, ModelLimits.Forms, "words");
        double[][] totals = [.. states.Select(count => new double[count])];
        foreach (var entry in weights)
            totals[entry.Key.Tag] = [.. totals[entry.Key.Tag].Zip(entry.Value, (total, weight) => total + weight)];

        List<int> tags = [];
        Lexicon = new Lexicon(
            [.. forms.Select(form => form.Key)],
            [.. forms.Select(form => form.Select(entry => Entry(entry.Key.Tag, entry.Value)).ToArray())],
            tags);
        Casings = [.. casings.Select(Factors)];

        // The export's weights are smoothed and need not sum to 1. Only a sum above 1 would do harm.
        LexicalEntry Entry(int tag, double[] sums)
        {
            double[] shares = [.. sums.Select((sum, lane) => sum / Math.Max(1, totals[tag][lane]))];
            double largest = shares.Max();
            tags.Add(tag);
            Profiles.Add([.. shares.Select(share => WeightCode.Of(share / largest))]);
            return new LexicalEntry(tags.Count - 1, (float)largest);
        }
    }

    public Lexicon Lexicon { get; }

    public List<byte[]> Profiles { get; } = [];

    public float[][] Casings { get; }

    private static IEnumerable<(string Form, Casing Casing)> FormsOf(string word)
    {
        if (word.Split('-') is not ["UNK", ..] features)
            return [WordForm.Of(word)];

        // A signature such as UNK-LC-DASH-ing tells capitals, digits, hyphens and an ending, or nothing but a letterless word.
        bool hasLetters = features.Any(feature => feature is "LC" or "CAPS" or "INITC");
        var casing = !hasLetters ? Casing.None : features.Contains("LC") ? Casing.Lower : Casing.Mixed;
        string ending = char.IsLower(features[^1].FirstOrDefault()) ? features[^1] : "";
        return WordClass.ShapesWith(hasLetters, features.Contains("NUM"), features.Contains("DASH"))
            .Select(shape => (shape + string.Concat(ending.Reverse()), casing));
    }

    private static float[] Factors(double[] seen)
    {
        int states = seen.Length / Contract.Casings.Count;
        float[] factors = new float[seen.Length];
        for (int lane = 0; lane < states; lane++)
        {
            double Seen(Casing casing) => seen[(int)casing * states + lane];
            double[] counts = [Seen(Casing.Lower), Seen(Casing.Mixed) + Seen(Casing.LoneCapital), Seen(Casing.Upper)];
            double[] shares = [.. counts.Select(count =>
                LeastCasing + (1 - 3 * LeastCasing) * (count + 1e-30) / (counts.Sum() + 3e-30))];
            double[] byCasing = [1, shares[0], shares[1], shares[2], shares[1] + shares[2]];
            for (int casing = 0; casing < byCasing.Length; casing++)
                factors[casing * states + lane] = (float)byCasing[casing];
        }

        return factors;
    }
}
