using System.Globalization;
using CompiledHhmm.Semantics.Scope.Graphs;
using CompiledHhmm.Semantics.Scope.Words;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Scope.Ranking;

/// <summary>A logistic model of whether the earlier of two operators outscopes the later.</summary>
internal sealed class Ranker(IReadOnlyDictionary<string, double> weights)
{
    private const string Header = "hhmm scope ranker 1";
    private const double MostWeight = 100;

    /// <summary>A class of operator that training never met in its place, such as a modal, leans towards surface order.</summary>
    private const double UnseenLogOdds = 1;

    private static readonly TextLimits Limits = new(Characters: 50_000_000, Lines: 1_000_000);

    private static readonly Lazy<Ranker> Shipped = new(() =>
    {
        using var file = new StreamReader(typeof(Ranker).Assembly.GetManifestResourceStream("english.scope")!);
        return Read(file, "english.scope");
    });

    public static Ranker English => Shipped.Value;

    public static Ranker Read(TextReader text, string file)
    {
        var lines = TextInput.AllLines(text, file, Limits).Select((line, index) => (Text: line.Trim(), Number: index + 1))
            .Where(line => line.Text is not ("" or ['#', ..])).ToList();
        if (lines is not [{ Text: Header }, ..])
            throw new InputException(file, lines.FirstOrDefault().Number, $"a ranker starts with '{Header}'");
        if (lines[^1].Text != "end")
            throw new InputException(file, lines[^1].Number, "the ranker is cut short: its last line must be 'end'");
        Dictionary<string, double> weights = [];
        foreach (var (line, number) in lines.Skip(1).SkipLast(1))
        {
            string[] fields = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            bool isNumber = double.TryParse(fields[0], NumberStyles.Float, CultureInfo.InvariantCulture, out double weight);
            if (!isNumber || !(Math.Abs(weight) <= MostWeight) || fields is [_])
                throw new InputException(file, number, $"expected a weight within ±{MostWeight}, and then a feature");
            if (!weights.TryAdd(string.Join(' ', fields[1..]), weight))
                throw new InputException(file, number, "this feature already has a weight");
        }

        return new(weights);
    }

    /// <summary>The log odds of surface order.</summary>
    public double LogOdds(Syntax syntax, Fragment first, Fragment second) =>
        Features.Classes(first, second).All(weights.ContainsKey)
            ? Features.Of(syntax, first, second).Sum(feature => weights.GetValueOrDefault(feature))
            : UnseenLogOdds;

    public override string ToString() => string.Concat(weights.OrderBy(each => each.Key, StringComparer.Ordinal)
        .Select(each => string.Create(CultureInfo.InvariantCulture, $"{each.Value:0.000} {each.Key}\n"))
        .Prepend($"{Header}\n").Append("end\n"));
}
