using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Finds the symbols that are undefined, that no sentence can use, or that never come to words.</summary>
internal static class SymbolChecks
{
    public static void CheckDefined(HandWrittenGrammar grammar, GrammarNotes notes)
    {
        string[] defined = [.. grammar.Rules.Select(rule => rule.Parent.Text).Distinct()];
        HashSet<string> known = [.. defined];
        foreach (var use in grammar.Rules.SelectMany(rule => rule.Symbols).Prepend(grammar.Start).TakeWhile(_ => !notes.IsFull))
        {
            if (!known.Add(use.Text))
                continue;
            string fix = Nearest(use.Text, defined) is { } meant
                ? $"did you mean {Quote(meant)}?"
                : "write a rule for it, or put it in quotes if it is a word";
            notes.Error(ModelFault.UndefinedSymbol, use.Place, $"{Quote(use.Text)} is undefined: {fix}");
        }
    }

    /// <summary>The grammar without the rules that the start symbol does not lead to.</summary>
    public static HandWrittenGrammar Reachable(HandWrittenGrammar grammar, GrammarNotes notes)
    {
        var byParent = grammar.Rules.ToLookup(rule => rule.Parent.Text);
        HashSet<string> reached = [grammar.Start.Text];
        for (Stack<string> pending = new(reached); pending.Count > 0;)
        {
            var children = byParent[pending.Pop()].SelectMany(rule => rule.Symbols);
            foreach (var child in children.Where(child => reached.Add(child.Text)))
                pending.Push(child.Text);
        }

        foreach (var lost in byParent.Where(rules => !reached.Contains(rules.Key) && rules.Key != WorldName.Symbol))
        {
            notes.Add(ModelFault.UnreachableSymbol, Severity.Warning, lost.First().Parent.Place,
                $"{Quote(lost.Key)} is unreachable from the start symbol {Quote(grammar.Start.Text)}: "
                + "use it in a rule, delete it, or name another start with %start");
        }

        return grammar with { Rules = [.. grammar.Rules.Where(rule => reached.Contains(rule.Parent.Text))] };
    }

    /// <summary>A symbol derives words once all the symbols of one of its rules do.</summary>
    public static void CheckProductive(HandWrittenGrammar grammar, GrammarNotes notes)
    {
        var rules = grammar.Rules;
        int[] waiting = [.. rules.Select(rule => rule.Symbols.Count())];
        var uses = rules.SelectMany((rule, index) => rule.Symbols.Select(child => (child.Text, index)))
            .ToLookup(use => use.Text, use => use.index);
        HashSet<string> productive = [];
        for (Stack<int> ready = new(Enumerable.Range(0, rules.Count).Where(index => waiting[index] == 0)); ready.Count > 0;)
        {
            var rule = rules[ready.Pop()];
            if (rule.Weight == 0 || !productive.Add(rule.Parent.Text))
                continue;
            foreach (int user in uses[rule.Parent.Text].Where(user => --waiting[user] == 0))
                ready.Push(user);
        }

        foreach (var barren in rules.Where(rule => !productive.Contains(rule.Parent.Text)).GroupBy(rule => rule.Parent.Text))
        {
            var needed = barren.SelectMany(rule => rule.Symbols.Select(child => child.Text)).Except(productive).Take(3).ToList();
            notes.Error(ModelFault.DerivesNothing, barren.First().Parent.Place, $"{Quote(barren.Key)} derives nothing, since "
                + (needed.Count == 0
                    ? "its rules weigh 0: give one of them a weight"
                    : $"its rules need {string.Join(" or ", needed.Select(Quote))} and never end: add one that ends in words"));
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
