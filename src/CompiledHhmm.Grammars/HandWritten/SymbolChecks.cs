using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Finds the symbols that are undefined, that no sentence can use, or that never come to words.</summary>
internal static class SymbolChecks
{
    /// <summary>The grammar with probabilities, and without the rules that no sentence can use.</summary>
    public static HandWrittenGrammar Useful(HandWrittenGrammar grammar, GrammarNotes notes)
    {
        var productive = Productive(grammar.Rules);
        var severity = grammar.ToleratesUseless && productive.Contains(grammar.Start.Text) ? Severity.Warning : Severity.Error;
        bool isDefined = CheckDefined(grammar, severity, notes);
        if (notes.HasErrors)
            return grammar;

        grammar = Reachable(grammar, notes);
        if (isDefined)
            CheckProductive(grammar, productive, severity, notes);
        var optional = grammar.Rules.SelectMany(rule => rule.Symbols).Where(use => use.IsOptional);
        foreach (var use in optional.Where(use => !productive.Contains(use.Text)))
            notes.Error(ModelFault.DerivesNothing, use.Place, "this optional item can never be there: mend it, or delete it");
        if (!notes.HasErrors)
            grammar = Weighting.Normalise(grammar, notes);
        return Reachable(
            grammar with { Rules = [.. grammar.Rules.Where(rule => rule.Symbols.All(child => productive.Contains(child.Text)))] },
            notes: null);
    }

    /// <summary>The symbols that derive anything: each does once all the symbols that one of its rules needs do.</summary>
    public static HashSet<string> Productive(IReadOnlyList<HandWrittenRule> rules)
    {
        int[] waiting = [.. rules.Select(rule => Needed(rule).Count())];
        var uses = rules.SelectMany((rule, index) => Needed(rule).Select(child => (child, index)))
            .ToLookup(use => use.child, use => use.index);
        HashSet<string> productive = [];
        for (Stack<int> ready = new(Enumerable.Range(0, rules.Count).Where(index => waiting[index] == 0)); ready.Count > 0;)
        {
            var rule = rules[ready.Pop()];
            if (rule.Weight == 0 || !productive.Add(rule.Parent.Text))
                continue;
            foreach (int user in uses[rule.Parent.Text].Where(user => --waiting[user] == 0))
                ready.Push(user);
        }

        return productive;
    }

    /// <summary>The grammar without the rules that the start symbol does not lead to.</summary>
    public static HandWrittenGrammar Reachable(HandWrittenGrammar grammar, GrammarNotes? notes)
    {
        var byParent = grammar.Rules.ToLookup(rule => rule.Parent.Text);
        HashSet<string> reached = [grammar.Start.Text];
        for (Stack<string> pending = new(reached); pending.Count > 0;)
        {
            var children = byParent[pending.Pop()].SelectMany(rule => rule.Symbols);
            foreach (var child in children.Where(child => reached.Add(child.Text)))
                pending.Push(child.Text);
        }

        var unreached = byParent.Where(rules => !reached.Contains(rules.Key));
        foreach (var lost in unreached.Where(rules => rules.Key != WorldName.Symbol && !RuleTable.IsHidden(rules.Key)))
        {
            notes?.Add(ModelFault.UnreachableSymbol, Severity.Warning, lost.First().Parent.Place,
                $"{Quote(lost.Key)} is unreachable from the start symbol {Quote(grammar.Start.Text)}: "
                + "use it in a rule, delete it, or name another start with %start");
        }

        return grammar with { Rules = [.. grammar.Rules.Where(rule => reached.Contains(rule.Parent.Text))] };
    }

    private static IEnumerable<string> Needed(HandWrittenRule rule) =>
        rule.Symbols.Where(child => !child.IsOptional).Select(child => child.Text);

    private static bool CheckDefined(HandWrittenGrammar grammar, Severity severity, GrammarNotes notes)
    {
        string[] defined = [.. grammar.Rules.Select(rule => rule.Parent.Text).Distinct()];
        HashSet<string> known = [.. defined];
        var uses = grammar.Rules.SelectMany(rule => rule.Symbols).Prepend(grammar.Start);
        foreach (var use in uses.Where(use => known.Add(use.Text)).Take(MostOthers))
        {
            string fix = Nearest(use.Text, defined) is { } meant
                ? $"did you mean {Quote(meant)}?"
                : "write a rule for it, or put it in quotes if it is a word";
            notes.Add(ModelFault.UndefinedSymbol, severity, use.Place, $"{Quote(use.Text)} is undefined: {fix}");
        }

        return known.Count == defined.Length;
    }

    private static void CheckProductive(
        HandWrittenGrammar grammar, HashSet<string> productive, Severity severity, GrammarNotes notes)
    {
        var barren = grammar.Rules.Where(rule => !productive.Contains(rule.Parent.Text) && !rule.Parent.IsHidden);
        foreach (var rules in barren.GroupBy(rule => rule.Parent.Text))
        {
            var needed = rules.SelectMany(rule => rule.Symbols).Where(child => !productive.Contains(child.Text))
                .Select(child => Quote(child.Owner)).Distinct().Take(3).ToList();
            var place = rules.First().Parent.Place;
            notes.Add(ModelFault.DerivesNothing, severity, place, $"{Quote(rules.Key)} derives nothing, since "
                + (needed.Count == 0
                    ? "its rules weigh 0: give one of them a weight"
                    : $"its rules need {string.Join(" or ", needed)} and never end: add one that ends in words"));
        }
    }

    /// <summary>The defined symbol that differs only by capitals or by a slip of the hand, if one does.</summary>
    private static string? Nearest(string name, string[] defined) =>
        Array.Find(defined, other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? Array.Find(defined, other => Math.Max(name.Length, other.Length) > 2 && IsOneSlip(name, other));

    /// <summary>Whether one letter is missing, added or wrong, or two are swapped.</summary>
    private static bool IsOneSlip(string one, string other)
    {
        int shorter = Math.Min(one.Length, other.Length), head = 0, tail = 0;
        while (head < shorter && one[head] == other[head])
            head++;
        while (head + tail < shorter && one[^(tail + 1)] == other[^(tail + 1)])
            tail++;
        int left = one.Length - head - tail, right = other.Length - head - tail;
        return Math.Max(left, right) <= 1
            || (left == 2 && right == 2 && one[head] == other[head + 1] && one[head + 1] == other[head]);
    }
}
