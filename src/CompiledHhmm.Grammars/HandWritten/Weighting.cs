using System.Globalization;
using CompiledHhmm.Grammars.Files;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Turns an author's weights into probabilities, and tells how much of them the sentences do not get.</summary>
internal static class Weighting
{
    /// <summary>Three rules of 0.33 pass without a word, as they do in NLTK.</summary>
    private const double Rounding = 0.0101;

    private const double NotableLoss = 1e-3, MeasurableLoss = 1e-6;

    /// <summary>Gives every rule a probability. Those without a weight share what the others of their symbol leave.</summary>
    public static HandWrittenGrammar Normalise(HandWrittenGrammar grammar, GrammarNotes notes)
    {
        Dictionary<string, (double Share, double Total)> scales = [];
        foreach (var rules in grammar.Rules.GroupBy(rule => rule.Parent.Text))
        {
            string symbol = Quote(rules.First().Parent.Owner);
            double given = rules.Sum(rule => rule.Weight ?? 0);
            int bare = rules.Count(rule => rule.Weight is null);
            if (bare > 0 && given > 1 - 1e-9)
            {
                notes.Error(ModelFault.WeightSum, rules.First(rule => rule.Weight is null).Place,
                    $"the weights of {symbol} sum to {Show(given)}, which leaves nothing for this rule: "
                    + "give it a weight, or lower the others");
            }
            else if (bare == 0 && Math.Abs(given - 1) > Rounding)
            {
                notes.Add(ModelFault.WeightSum, Severity.Warning, rules.First().Parent.Place,
                    $"the weights of {symbol} sum to {Show(given)}, not 1, so each is divided by that: "
                    + $"write {string.Join(" ", rules.Take(8).Select(rule => $"[{Show(rule.Weight!.Value / given)}]"))}"
                    + (rules.Count() > 8 ? " ..." : ""));
            }

            scales[rules.Key] = bare > 0 ? ((1 - given) / bare, 1) : (0, given);
        }

        var weighted = grammar.Rules.Where(rule => rule.Weight != 0).Select(rule =>
            rule with { Weight = (rule.Weight ?? scales[rule.Parent.Text].Share) / scales[rule.Parent.Text].Total });
        return grammar with { Rules = [.. weighted] };
    }

    /// <param name="grammar">A grammar with probabilities.</param>
    /// <param name="depth">The bound on centre embedding.</param>
    /// <param name="within">The probability of all trees within it.</param>
    /// <param name="notes">Where to report.</param>
    public static void ReportCutOff(HandWrittenGrammar grammar, int depth, double within, GrammarNotes notes)
    {
        double finite = within > 1 - MeasurableLoss ? 1 : new Shares(grammar).Finite(), lost = 1 - within / finite;
        if (lost < MeasurableLoss)
            return;

        // Only a phrase with words on both sides of it adds a level, so point at the likeliest rule that has one.
        HashSet<string> phrases =
            [.. grammar.Rules.Where(rule => rule.Children is not [{ IsSymbol: false }]).Select(rule => rule.Parent.Text)];
        var embedded = grammar.Rules.OrderByDescending(rule => rule.Weight)
            .SelectMany(rule => rule.Children.Skip(1).Take(rule.Children.Length - 2))
            .Where(child => child.IsSymbol && phrases.Contains(child.Text)).DefaultIfEmpty(grammar.Start).First();
        notes.Add(ModelFault.DepthCutOff, lost >= NotableLoss ? Severity.Warning : Severity.Info, embedded.Place,
            $"depth {depth} cuts off {Show(100 * lost)}% of the probability, in sentences that nest deeper: "
            + "raise the depth (--depth, or Depth in the attribute), or make the recursive rules less likely");
    }

    private static string Show(double number) =>
        double.Parse(number.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .ToString("0.#########", CultureInfo.InvariantCulture);
}
