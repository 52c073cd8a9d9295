using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Infers the kinds of all symbols, so that no sentence can meet a meaning that makes no sense.</summary>
internal sealed class MeaningChecks
{
    private readonly Dictionary<string, Kinds> symbols = new() { [WorldName.Symbol] = Kinds.Set };

    /// <summary>The grammar with a meaning in every rule.</summary>
    public static HandWrittenGrammar Complete(HandWrittenGrammar grammar, GrammarNotes notes)
    {
        var checks = new MeaningChecks();
        checks.Infer(grammar);
        foreach (var rule in grammar.Rules.TakeWhile(_ => !notes.IsFull))
        {
            if (checks.KindsOf(rule, Refuse) == Kinds.Silent && checks.KindsOf(rule.Parent) != Kinds.Silent)
                Refuse(rule.Place, $"other rules for {Quote(rule.Parent.Owner)} have a meaning: give this one a {{ ... }} too");
        }

        if (!notes.HasErrors && (checks.KindsOf(grammar.Start) & ~Kinds.Values) != 0)
            Refuse(grammar.Start.Place, $"{Quote(grammar.Start.Text)} starts the grammar, so it needs a meaning without a _");
        return grammar with { Rules = [.. grammar.Rules.Select(rule => rule with { Meaning = checks.MeaningOf(rule) })] };

        void Refuse(Place place, string cause) => notes.Error(ModelFault.MeaningKind, place, cause);
    }

    /// <summary>A symbol only ever gains kinds, so this ends.</summary>
    private void Infer(HandWrittenGrammar grammar)
    {
        var users = grammar.Rules.SelectMany(rule => rule.Symbols.Select(child => (child.Text, rule)))
            .ToLookup(use => use.Text, use => use.rule);
        for (IReadOnlyList<HandWrittenRule> pending = grammar.Rules; pending.Count > 0;)
        {
            HashSet<string> changed = [];
            foreach (var rule in pending)
            {
                var before = KindsOf(rule.Parent);
                if ((symbols[rule.Parent.Text] = before | KindsOf(rule, (_, _) => { })) != before)
                    changed.Add(rule.Parent.Text);
            }

            pending = [.. changed.SelectMany(symbol => users[symbol]).Distinct()];
        }
    }

    private Kinds KindsOf(HandWrittenRule rule, Action<Place, string> refuse)
    {
        if (rule is { Meaning: null, ExtendsList: false } && Meaningful(rule) is [var first, var second, ..])
        {
            if (KindsOf(rule.Children[first]) != Kinds.Unknown && KindsOf(rule.Children[second]) != Kinds.Unknown)
                refuse(rule.Place, "several items of this alternative have a meaning: combine them, as in { $1 and $2 }");
            return Kinds.Unknown;
        }

        return new FormulaChecks(rule.Children, KindsOf, refuse).Of(MeaningOf(rule));
    }

    private Kinds KindsOf(Term term) => term switch
    {
        { IsSymbol: true } => symbols.TryGetValue(term.Text, out var kinds) ? kinds : Kinds.Unknown,
        { IsClass: true } =>
            OpenClass.NameOf(term.Text) is "<number>" or "<quantity>" or "<duration>" ? Kinds.Number : Kinds.Text,
        _ => Kinds.Silent,
    };

    /// <summary>A rule without braces passes on the meaning of the one child that has any.</summary>
    private Formula MeaningOf(HandWrittenRule rule)
    {
        var children = Array.ConvertAll(Meaningful(rule), child =>
            new Formula(MeaningOp.Child, rule.Place, "") { Number = child });
        return rule.Meaning ?? children switch
        {
            [_, _] when rule.ExtendsList => new(MeaningOp.And, rule.Place, "and", children),
            [var only, ..] when !rule.ExtendsList => only,
            _ => new(MeaningOp.Silent, rule.Place, ""),
        };
    }

    private int[] Meaningful(HandWrittenRule rule) =>
        [.. Enumerable.Range(0, rule.Children.Length).Where(child => KindsOf(rule.Children[child]) != Kinds.Silent).Take(2)];
}
