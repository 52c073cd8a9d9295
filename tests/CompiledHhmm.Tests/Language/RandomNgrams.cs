using System.Globalization;
using System.Text;
using CompiledHhmm.Speech.Language;

namespace CompiledHhmm.Tests.Language;

/// <summary>A normalised back-off model with gaps, as pruning leaves them, that scores by the definition.</summary>
internal sealed class RandomNgrams
{
    private readonly Dictionary<string, double> probabilities = [], backOffs = [];
    private readonly List<List<string>> levels = [];

    /// <param name="seed">Decides the n-grams and their weights.</param>
    /// <param name="order">The length of the longest.</param>
    /// <param name="words">The vocabulary, without the sentence marks.</param>
    public RandomNgrams(int seed, int order, params string[] words)
    {
        var random = new Random(seed);
        string[] events = [.. words, "</s>"];
        for (List<string> contexts = [""]; levels.Count < order; contexts = levels[^1])
        {
            levels.Add(levels is [] ? ["<s>"] : []);
            foreach (string context in contexts.Where(context => !context.EndsWith("</s>", StringComparison.Ordinal)))
            {
                int spared = random.Next(events.Length);
                string[] seen = [.. events.Where((_, index) => context == "" || (index != spared && random.Next(2) == 0))];
                if (seen is [])
                    continue;
                double[] weights = [.. seen.Select(_ => 0.1 + random.NextDouble())];
                double mass = context == "" ? 1 : 0.2 + 0.6 * random.NextDouble();
                backOffs[context] = (1 - mass) / (1 - seen.Sum(word => context == "" ? 0 : Probability(Shorten(context), word)));
                foreach (var (word, weight) in seen.Zip(weights))
                {
                    levels[^1].Add(Join(context, word));
                    probabilities[levels[^1][^1]] = mass * weight / weights.Sum();
                }
            }
        }

        var text = new StringBuilder("\\data\\\n").AppendJoin("", levels.Select((level, n) => $"ngram {n + 1}={level.Count}\n"));
        foreach (var (index, level) in levels.Index())
            text.Append('\n').Append('\\').Append(index + 1).Append("-grams:\n").AppendJoin("", Shuffled(level).Select(Line));
        Text = text.Append("\n\\end\\\n").ToString();

        IEnumerable<string> Shuffled(List<string> level) => level.OrderBy(_ => random.Next());
    }

    public string Text { get; }

    public static NgramModel Read(string text) => NgramModel.Read(new StringReader(text), "test.arpa");

    public NgramModel Load() => Read(Text);

    public double Probability(string history, string word) =>
        probabilities.TryGetValue(Join(history, word), out double listed) ? listed
        : history == "" ? 0
        : backOffs.GetValueOrDefault(history, 1) * Probability(Shorten(history), word);

    private static string Join(string history, string word) => $"{history} {word}".TrimStart();

    private static string Shorten(string history) => string.Join(' ', history.Split(' ').Skip(1));

    private static string Log(double value) => Math.Max(-99, Math.Log10(value)).ToString(CultureInfo.InvariantCulture);

    private string Line(string ngram) => $"{Log(probabilities.GetValueOrDefault(ngram))}\t{ngram}"
        + (backOffs.TryGetValue(ngram, out double backOff) ? $"\t{Log(backOff)}\n" : "\n");
}
