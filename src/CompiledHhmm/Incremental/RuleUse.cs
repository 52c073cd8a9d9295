using CompiledHhmm.Decoding;

namespace CompiledHhmm.Incremental;

/// <summary>The kinds of rule that one word can bring into use.</summary>
internal enum RuleKind
{
    /// <summary>The word is all of the parent, perhaps through a unary rule.</summary>
    Lexical,

    /// <summary>A unary rule over a phrase. The child is a category.</summary>
    Unary,

    /// <summary>A binary rule, whose left child the word has completed.</summary>
    Binary,
}

/// <summary>A rule that a word may have brought into use, with the probability of that given the words so far.</summary>
internal readonly record struct RuleUse(RuleKind Kind, double Probability)
{
    /// <summary>Of a lexical or unary rule.</summary>
    public int Parent { get; init; }

    /// <summary>Of a unary rule.</summary>
    public int Child { get; init; }

    /// <summary>The number of a binary rule.</summary>
    public int Rule { get; init; }

    /// <summary>All that lie between a step's word and the items that await the next, with repeats.</summary>
    public static List<RuleUse> After(Step step, Column pending)
    {
        List<RuleUse> uses = [];
        double total = step.Ended;
        foreach (var join in pending.BackPointers.Span)
            total += join.Weight;
        if (step.Ended > 0)
            AddCompletion(step.Column.Signs[step.Column.FindRoot()], step.Ended / total);
        foreach (var join in pending.BackPointers.Span)
        {
            var sign = step.Column.Signs[join.Sign];
            uses.Add(new(RuleKind.Binary, join.Weight / total) { Rule = join.Rule });
            AddCompletion(sign, join.Weight / total);
            if (join.Item == Column.None || sign.Origin.Items[join.Item] is not { IsUnaryChild: true } child)
                continue;
            foreach (var (item, share) in Sources(sign.Origin, child.FirstPointer))
                uses.Add(new(RuleKind.Unary, share * join.Weight / total) { Parent = item.Awaited, Child = child.Awaited });
        }

        return uses;

        void AddCompletion(Sign sign, double probability)
        {
            if (sign.FirstPointer == Column.None)
                uses.Add(new(RuleKind.Lexical, probability) { Parent = sign.Category });
            foreach (var (item, share) in Sources(step.Column, sign.FirstPointer))
            {
                uses.Add(new(RuleKind.Lexical, share * probability) { Parent = item.Awaited });
                if (item.Active != sign.Category)
                    uses.Add(new(RuleKind.Unary, share * probability) { Parent = sign.Category, Child = item.Active });
            }
        }
    }

    /// <summary>The items that some back-pointers lead to, each with its share of their weight.</summary>
    private static IEnumerable<(Item Item, double Share)> Sources(Column column, int first)
    {
        double total = column.Weight(first);
        for (int index = first; index != Column.None; index = column.BackPointers[index].Next)
            yield return (column.Items[column.BackPointers[index].Item], column.BackPointers[index].Weight / total);
    }
}
