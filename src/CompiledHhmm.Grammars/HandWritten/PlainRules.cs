using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>
/// Rewrites a grammar without optional, repeated or empty items, since every step of a parser reads a word. A rule is written
/// once for each choice of the items that can be empty, and a list becomes a hidden symbol. Every sentence keeps its
/// probability, given that it is not empty.
/// </summary>
internal sealed class PlainRules
{
    /// <summary>
    /// Past so many items that can be empty, the rest of a rule becomes a group. A meaning's items must stay together.
    /// </summary>
    private const int MostOptional = 2, MostOptionalWithMeaning = 10;

    private readonly List<HandWrittenRule> rules = [];
    private readonly Dictionary<(string, bool), Term> lists = [];
    private readonly EmptyRules empty;
    private readonly GrammarNotes notes;
    private int items;

    private PlainRules(EmptyRules empty, GrammarNotes notes) => (this.empty, this.notes) = (empty, notes);

    /// <summary>Whether a term is the rest of a rule that <see cref="Shorten"/> has split.</summary>
    public static bool IsRest(Term term) => term.IsHidden && term.Text.Contains("[rest");

    /// <summary>Splits the rules that have so many optional items that their plain rules would multiply.</summary>
    public static HandWrittenGrammar Shorten(HandWrittenGrammar grammar)
    {
        var empty = new EmptyRules(grammar);
        List<HandWrittenRule> shortened = [];
        foreach (var rule in grammar.Rules)
        {
            int[] optional =
                [.. Enumerable.Range(0, rule.Children.Length).Where(child => empty.CanBeEmpty(rule.Children[child]))];
            var (head, start) = (rule, 0);
            for (int kept = MostOptional - 1; rule.Meaning is null && optional.Length - kept > 1; kept += MostOptional - 1)
            {
                var place = rule.Children[optional[kept]].Place;
                var rest = new Term($"{rule.Parent.Owner}[rest{shortened.Count}]", IsSymbol: true, place);
                shortened.Add(head with { Children = [.. Slice(start, optional[kept]), rest] });
                (head, start) = (new HandWrittenRule(rest, [], 1), optional[kept]);
            }

            shortened.Add(start == 0 ? rule : head with { Children = [.. Slice(start, rule.Children.Length)] });

            ArraySegment<Term> Slice(int from, int to) => new(rule.Children, from, to - from);
        }

        return grammar with { Rules = shortened };
    }

    /// <param name="grammar">A grammar with probabilities.</param>
    /// <param name="empty">Its symbols that can be empty.</param>
    /// <param name="notes">Where to report.</param>
    public static HandWrittenGrammar Of(HandWrittenGrammar grammar, EmptyRules empty, GrammarNotes notes)
    {
        var plain = new PlainRules(empty, notes);
        Dictionary<string, int> counts = [];
        foreach (var rule in grammar.Rules)
        {
            counts.TryGetValue(rule.Parent.Text, out int alternative);
            counts[rule.Parent.Text] = alternative + 1;
            plain.Expand(rule with { Alternative = alternative });
        }

        // A symbol that is always empty has no rules left.
        var productive = SymbolChecks.Productive(plain.rules);
        if (!productive.Contains(grammar.Start.Text) && !notes.HasErrors)
        {
            notes.Error(ModelFault.EmptyRule, grammar.Start.Place,
                $"{Quote(grammar.Start.Text)} derives only the empty sentence: add a rule with a word");
        }

        var useful = plain.rules.Where(rule => rule.Symbols.All(child => productive.Contains(child.Text)));
        return SymbolChecks.Reachable(grammar with { Rules = [.. useful] }, notes: null);
    }

    private void Expand(HandWrittenRule rule)
    {
        int[] optional = [.. Enumerable.Range(0, rule.Children.Length).Where(child => empty.CanBeEmpty(rule.Children[child]))];
        if (optional.Length > MostOptionalWithMeaning)
        {
            notes.Error(ModelFault.MeaningSyntax, rule.Place,
                $"an alternative with a meaning has at most {MostOptionalWithMeaning} optional items: split it");
            return;
        }

        for (int absent = 0; absent < 1 << optional.Length; absent++)
        {
            bool[] isAbsent = new bool[rule.Children.Length];
            double weight = rule.Weight!.Value / (1 - empty.Share(rule.Parent.Text));
            for (int bit = 0; bit < optional.Length; bit++)
            {
                double share = empty.Share(rule.Children[optional[bit]]);
                weight *= (isAbsent[optional[bit]] = (absent >> bit & 1) == 1) ? share : 1 - share;
            }

            Term[] children = [.. rule.Children.Where((_, child) => !isAbsent[child]).Select(Plain)];
            if (children is [] || !(weight > 0) || double.IsInfinity(weight))
                continue;
            ModelLimits.Check(
                items += children.Length, 2 * PcfgStatements.MostItems, "items once its optional ones are spelled out");
            rules.Add(rule with
            {
                Children = children,
                Weight = weight,
                Absent = absent,
                Meaning = absent == 0 ? rule.Meaning : MeaningWithout(rule, isAbsent),
            });
        }
    }

    /// <summary>
    /// A list recurs on the left, so that its items take no further level of the store. It goes on half the time.
    /// </summary>
    private Term Plain(Term term)
    {
        var item = new Term(term.Text, term.IsSymbol, term.Place);
        if (!term.IsRepeated)
            return item;
        if (!lists.TryGetValue((term.Text, term.IsSymbol), out var list))
        {
            // A name that starts with a quote or a bracket would be that of a word or a class.
            string name = term.IsSymbol ? term.Text : $"{{{OpenClass.NameOf(term.Text) ?? $"'{term.Text}'"}}}";
            list = lists[(term.Text, term.IsSymbol)] = new Term($"{name}[+]", IsSymbol: true, term.Place);
            rules.Add(new HandWrittenRule(list, [item], 0.5));
            rules.Add(new HandWrittenRule(list, [list, item], 0.5) { Alternative = 1, ExtendsList = true });
        }

        return list with { Place = term.Place };
    }

    /// <summary>
    /// An empty symbol means what its empty alternative does. An item without such a meaning drops out of an <c>and</c>,
    /// an <c>or</c> or a sum, and out of the end of an action's arguments.
    /// </summary>
    private Formula? MeaningWithout(HandWrittenRule rule, bool[] isAbsent)
    {
        var meanings = Enumerable.Range(0, isAbsent.Length).Select(child => isAbsent[child] ? Empty(rule.Children[child]) : null)
            .ToList();
        if (rule.Meaning is null)
            return meanings.Find(meaning => meaning is not null) is { } only && IsOnlyItem() ? only : null;
        if (Rewrite(rule.Meaning) is { } rewritten)
            return rewritten;
        if (isAbsent.Contains(false) && !notes.InOrder().Any(note => note.Place == rule.Meaning.Place))
        {
            notes.Error(ModelFault.MeaningKind, rule.Meaning.Place, "this meaning needs an item that may be left out: "
                + "give that item an empty alternative with a meaning, as in (Colour | { anything })");
        }

        return null;

        bool IsOnlyItem() => rule.Children.Where((_, child) => !isAbsent[child]).All(child => child.IsWord);

        Formula? Rewrite(Formula formula)
        {
            if (formula.Op == MeaningOp.Child)
            {
                int child = (int)formula.Number;
                return isAbsent[child] ? meanings[child] : formula with { Number = isAbsent.Take(child).Count(gone => !gone) };
            }

            var operands = Array.ConvertAll(formula.Operands, Rewrite);
            Formula[] kept = [.. operands.OfType<Formula>()];
            bool lacksOnlyLast = formula.Op == MeaningOp.Do && operands.Take(kept.Length).All(each => each is not null);
            return kept.Length == operands.Length || lacksOnlyLast
                ? formula with { Operands = kept }
                : formula.Op is MeaningOp.And or MeaningOp.Or or MeaningOp.Plus ? kept.FirstOrDefault() : null;
        }
    }

    private Formula? Empty(Term term)
    {
        if (term.IsOptional)
            return null;
        var rule = empty.Best(term.Text);
        return MeaningWithout(rule, Array.ConvertAll(rule.Children, _ => true));
    }
}
