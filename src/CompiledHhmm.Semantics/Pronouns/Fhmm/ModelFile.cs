using System.Globalization;
using CompiledHhmm.Semantics.Pronouns.Mentions;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Pronouns.Fhmm;

/// <summary>
/// A pronoun model as text. Between the header and <c>end</c>, each line has a keyword, a name and values, with tabs between
/// them: <c>prior</c> and <c>cue</c> have a number for each sort, <c>feature</c> has one, and <c>class</c> has words.
/// </summary>
internal static class ModelFile
{
    private const string Format = "hhmm-pronouns ", Header = Format + "1", End = "end", Resource = "english.pronouns";
    private const float MostWeight = 1000, LeastPrior = 1e-6f;
    private const int WordsInLine = 12;

    private static readonly Lazy<PronounModel> Shipped = new(() =>
    {
        using var reader = TextInput.Open(typeof(ModelFile).Assembly.GetManifestResourceStream(Resource)!, Resource);
        return Read(TextInput.Lines(reader, Resource), Resource);
    });

    public static PronounModel English => Shipped.Value;

    public static PronounModel Load(string path) => Read(TextInput.Lines(path), path);

    public static PronounModel Read(IEnumerable<Line> lines, string name)
    {
        using var rest = lines.Where(line => !line.IsBlank).GetEnumerator();
        string header = rest.MoveNext() ? rest.Current.Text.Trim() : "";
        if (header != Header)
        {
            throw new InputException(name, 0, header.StartsWith(Format, StringComparison.Ordinal)
                ? "this pronoun model is of another version; train it again"
                : "this is not a pronoun model; 'hhmm pronouns train' writes one");
        }

        var (classes, cues) = (new Dictionary<string, string>(), new Dictionary<string, float[]>());
        Dictionary<string, float> weights = [];
        float[]? prior = null;
        while (rest.MoveNext())
        {
            var line = rest.Current;
            switch (line.Text.Trim().Split('\t'))
            {
                case ["prior", .. var values] when Numbers(line, values, PronounModel.SortCount) is var shares:
                    prior = shares.Min() >= LeastPrior ? shares : throw line.Refuse("each share of the prior must be above 0");
                    break;
                case ["class", var kind, .. var words]:
                    Array.ForEach(words, word => classes[word] = kind);
                    break;
                case ["cue", var cue, .. var values]:
                    cues[cue] = Numbers(line, values, PronounModel.SortCount);
                    break;
                case ["feature", var feature, .. var values]:
                    weights[feature] = Numbers(line, values, 1)[0];
                    break;
                case [End] when prior is not null:
                    return rest.MoveNext()
                        ? throw rest.Current.Refuse("the pronoun model goes on after its end")
                        : new(new NounClasses(classes), prior, cues, weights);
                default:
                    throw line.Refuse("expected prior, class, cue or feature, with tabs between its fields");
            }
        }

        throw new InputException(name, 0, "the pronoun model is truncated; copy or train it again");
    }

    public static IEnumerable<string> Lines(PronounModel model) =>
    [
        Header,
        $"prior\t{Spell(model.Prior)}",
        .. Sorted(model.Weights).Select(each => $"feature\t{each.Key}\t{Spell([each.Value])}"),
        .. Sorted(model.Cues).Select(each => $"cue\t{each.Key}\t{Spell(each.Value)}"),
        .. Sorted(model.Classes.All).GroupBy(each => each.Value, each => each.Key).SelectMany(words =>
            words.Chunk(WordsInLine).Select(some => $"class\t{words.Key}\t{string.Join('\t', some)}")),
        End,
    ];

    private static IEnumerable<KeyValuePair<string, T>> Sorted<T>(IReadOnlyDictionary<string, T> entries) =>
        entries.OrderBy(each => each.Key, StringComparer.Ordinal);

    private static string Spell(float[] numbers) =>
        string.Join('\t', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    private static float[] Numbers(Line line, string[] fields, int count) => fields.Length != count
        ? throw line.Refuse($"expected {count} numbers on this line, not {fields.Length}")
        : Array.ConvertAll(fields, field =>
            float.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out float number)
            && Math.Abs(number) <= MostWeight
                ? number
                : throw line.Refuse($"{Excerpt.Quoted(field)} is not a number from -{MostWeight} to {MostWeight}"));
}
