using CompiledHhmm.Semantics.Dependencies;
using static System.FormattableString;
using static CompiledHhmm.Training.Scoring.BracketScore;

namespace CompiledHhmm.Training.Categorial;

/// <summary>Scores a parser's dependencies against a Penn treebank: its converted trees, and its traces.</summary>
internal sealed class DependencyScore
{
    private readonly List<Outcome> gaps = [];
    private long sentences, unconverted, gold, predicted, matched;

    public bool IsEmpty => sentences == 0;

    private double F => Percent(2 * matched, gold + predicted);

    /// <param name="penn">The treebank's tree.</param>
    /// <param name="converted">The dependencies of its derivation. Without one, only its traces count.</param>
    /// <param name="parsed">The parser's dependencies.</param>
    public void Add(Tree penn, DependencyGraph? converted, DependencyGraph parsed)
    {
        sentences++;
        foreach (var gap in TreebankGap.In(penn))
            gaps.Add(new Outcome(gap.Kind, gap.IsFoundIn(parsed), converted is not null && gap.IsFoundIn(converted)));
        if (converted is null)
        {
            unconverted++;
            return;
        }

        gold += converted.Dependencies.Count;
        predicted += parsed.Dependencies.Count;
        matched += converted.Dependencies.Intersect(parsed.Dependencies).Count();
    }

    public IEnumerable<string> Report() =>
    [
        Invariant($"Arguments, in the {sentences - unconverted} of {sentences} trees that convert: {gold} edges"),
        Invariant($"  precision {Percent(matched, predicted):F1}  recall {Percent(matched, gold):F1}  F {F:F1}"),
        "Fillers and gaps, in all trees:",
        "  gap          traces  recall  in converted trees",
        .. Enum.GetValues<GapKind>().Select(kind => Row($"{kind}".ToLowerInvariant(), gaps.FindAll(gap => gap.Kind == kind))),
        Row("all", gaps),
    ];

    private static string Row(string name, List<Outcome> gaps)
    {
        double parsed = Percent(gaps.Count(gap => gap.IsParsed), gaps.Count);
        double converted = Percent(gaps.Count(gap => gap.IsConverted), gaps.Count);
        return Invariant($"  {name,-11}{gaps.Count,8}{parsed,8:F1}{converted,20:F1}");
    }

    private readonly record struct Outcome(GapKind Kind, bool IsParsed, bool IsConverted);
}
