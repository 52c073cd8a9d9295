namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Finds the symbols that can stand for no words at all, how likely that is, and the likeliest way.</summary>
internal sealed class EmptyRules
{
    private const int Work = 20_000_000;

    private readonly Dictionary<string, (HandWrittenRule Rule, double Weight)> best = [];
    private readonly Dictionary<string, double> shares = [];

    /// <param name="grammar">A grammar with probabilities.</param>
    public EmptyRules(HandWrittenGrammar grammar)
    {
        HandWrittenRule[] wordless =
            [.. grammar.Rules.Where(rule => rule.Children.All(child => child.IsSymbol || child.IsOptional))];
        var nullable = SymbolChecks.Productive(wordless);
        var rules = wordless.Where(rule => rule.Children.All(child => child.IsOptional || nullable.Contains(child.Text)))
            .ToList();
        var byParent = rules.ToLookup(rule => rule.Parent.Text);
        double change = 1;
        for (int work = 0; best.Count < nullable.Count || (change > 1e-14 && work < Work); work += 1 + 10 * rules.Count)
        {
            Files.ModelLimits.Check(work / Work, 1, "times the empty rules that can be worked out");
            change = 0;
            foreach (var group in byParent)
            {
                double share = group.Sum(rule =>
                    rule.Children.Aggregate(rule.Weight!.Value, (product, child) => product * Share(child)));
                change += share - Share(group.Key);
                shares[group.Key] = share;
                foreach (var rule in group)
                    Improve(rule);
            }
        }
    }

    public bool CanBeEmpty(Term term) => term.IsOptional || (term.IsSymbol && best.ContainsKey(term.Text));

    /// <summary>The alternative by which a symbol is likeliest to be empty. Following these never leads in a circle.</summary>
    public HandWrittenRule Best(string symbol) => best[symbol].Rule;

    /// <summary>The probability that a symbol is empty.</summary>
    public double Share(string symbol) => shares.TryGetValue(symbol, out double share) ? share : 0;

    /// <summary>The probability that an item is empty. An optional one is left out half the time.</summary>
    public double Share(Term term)
    {
        double own = term.IsSymbol ? Share(term.Text) : 0;
        return term.IsOptional ? (1 + own) / 2 : own;
    }

    private void Improve(HandWrittenRule rule)
    {
        if (!rule.Children.All(CanBeEmpty))
            return;
        double weight = rule.Children.Aggregate(
            rule.Weight!.Value, (product, child) => product * (child.IsOptional ? 0.5 : best[child.Text].Weight));
        if (!best.TryGetValue(rule.Parent.Text, out var rival) || weight > rival.Weight)
            best[rule.Parent.Text] = (rule, weight);
    }
}
