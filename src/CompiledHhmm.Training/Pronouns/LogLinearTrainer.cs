using System.Runtime.InteropServices;
using CompiledHhmm.Semantics.Pronouns.Fhmm;

namespace CompiledHhmm.Training.Pronouns;

/// <summary>
/// Fits a log-linear choice among options by AdaGrad. Several options may be right, and their summed probability is what is
/// raised, so a label may be partial: a person of unknown gender is a man or a woman.
/// </summary>
/// <param name="rate">The step size.</param>
/// <param name="decay">The strength of the penalty on squared weights. A feature's uses share it among them.</param>
internal sealed class LogLinearTrainer(float rate, float decay)
{
    private const int Epochs = 6;

    private readonly Dictionary<string, int> numbers = [];
    private readonly List<int> uses = [];
    private readonly List<Example> examples = [];

    /// <summary>Adds a choice, unless it has nothing to teach.</summary>
    public void Add(IEnumerable<IEnumerable<Feature>> options, bool[] isRight, float weight = 1)
    {
        if (isRight.Contains(true) && isRight.Contains(false))
            examples.Add(new([.. options.Select(option => option.Select(Number).ToArray())], isRight, weight));
    }

    /// <summary>The weights, rounded as they are saved.</summary>
    public Dictionary<string, float> Train(CancellationToken cancellation)
    {
        var (weights, squares, random) = (new float[numbers.Count], new float[numbers.Count], new Random(1));
        float[] gradient = new float[numbers.Count];
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(CollectionsMarshal.AsSpan(examples));
            foreach (var (options, isRight, weight) in examples)
            {
                cancellation.ThrowIfCancellationRequested();
                double[] shares = Array.ConvertAll(PronounModel.Normalise(Array.ConvertAll(options, Score)), Math.Exp);
                double right = double.Epsilon + shares.Where((_, option) => isRight[option]).Sum();
                for (int option = 0; option < options.Length; option++)
                {
                    float error = weight * (float)((isRight[option] ? shares[option] / right : 0) - shares[option]);
                    foreach (var (feature, value) in options[option])
                        gradient[feature] += error * value - decay * weights[feature] / uses[feature];
                }

                foreach (var option in options)
                {
                    foreach (var (feature, _) in option)
                        Step(feature);
                }
            }
        }

        // Adding 0 turns -0 into 0.
        return numbers.ToDictionary(each => each.Key, each => MathF.Round(weights[each.Value], 2) + 0);

        double Score((int Feature, float Value)[] option)
        {
            double sum = 0;
            foreach (var (feature, value) in option)
                sum += weights[feature] * value;
            return sum;
        }

        void Step(int feature)
        {
            squares[feature] += gradient[feature] * gradient[feature];
            weights[feature] += rate * gradient[feature] / MathF.Sqrt(1 + squares[feature]);
            gradient[feature] = 0;
        }
    }

    private (int, float) Number(Feature feature)
    {
        if (!numbers.TryGetValue(feature.Name, out int number))
        {
            numbers[feature.Name] = number = uses.Count;
            uses.Add(0);
        }

        uses[number]++;
        return (number, feature.Value);
    }

    private sealed record Example((int Feature, float Value)[][] Options, bool[] IsRight, float Weight);
}
