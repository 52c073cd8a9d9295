namespace CompiledHhmm.Semantics.Categorial;

/// <summary>The rule that licenses a local tree. It is found from the categories alone, whoever built the tree.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="LeftPasses">Whether the first child passes its gap or pronoun up to the parent.</param>
/// <param name="RightPasses">Whether the second child does.</param>
internal readonly record struct Inference(Rule Rule, bool LeftPasses = false, bool RightPasses = false)
{
    private static readonly (bool Left, bool Right)[] Passings = [(false, false), (true, false), (false, true), (true, true)];

    /// <summary>Null if no rule makes the parent of these children, or if any of them is no category.</summary>
    public static Inference? Of(Category? parent, Category?[] children) => (parent, children) switch
    {
        (not null, [{ } only]) => Unary(parent, only),
        (not null, [{ } left, { } right]) => Binary(parent, left, right),
        _ => null,
    };

    /// <summary>Whether a category may be the <c>u-ad</c> of rules Me to Mh.</summary>
    public static bool ModifiesFromBehind(Category category) =>
        category is { LacksOnlySubject: true, Primitive: "A" or "R" or "G" or "P" or "I" };

    private static Inference? Unary(Category parent, Category child)
    {
        if (parent is { Operator: Operator.Gap, Result: { } result, Argument: { } missing } && !child.IsNonlocal)
        {
            if (Lacks(child, result, Operator.Ahead, missing) || Lacks(child, result, Operator.Behind, missing))
                return new(Rule.ArgumentGap);
            return child == result && ModifiesFromBehind(missing) ? new(Rule.ModifierGap) : null;
        }

        // A type change may absorb a pronoun, but never a gap.
        bool passes = Shares(parent, child);
        var (from, to) = (child.Operator == Operator.Gap && !passes ? child : child.Local, passes ? parent.Local : parent);
        bool serves = to == Category.Noun || to == Category.Utterance || ModifiesFromAhead(to);
        return serves && from != to && IsWhole(from) ? new(Rule.TypeChange, passes) : null;
    }

    private static Inference? Binary(Category parent, Category left, Category right)
    {
        foreach (var (first, second) in Passings)
        {
            if ((first && !Shares(parent, left)) || (second && !Shares(parent, right)))
                continue;
            var whole = first || second ? parent.Local : parent;
            if (Match(whole, first ? left.Local : left, second ? right.Local : right) is { } rule)
                return new(rule, first, second);
        }

        return null;
    }

    private static Rule? Match(Category parent, Category left, Category right) => right.Operator switch
    {
        _ when Conjoins(left) && Lacks(parent, right, Operator.Conjunct, right) => Rule.Conjunction,
        _ when right.IsMark && parent == left => Rule.FinalMark,
        _ when left.IsMark && parent == right => Rule.InitialMark,
        _ when Lacks(right, parent, Operator.Ahead, left) => Rule.InitialArgument,
        _ when Lacks(left, parent, Operator.Behind, right) => Rule.FinalArgument,
        _ when parent == left && ModifiesFromBehind(right) => Rule.FinalModifier,
        _ when parent == right && ModifiesFromAhead(left) => Rule.InitialModifier,
        _ when right == Category.Noun && parent == left.Inverted => Rule.Inversion,
        Operator.Conjunct when parent == left && Lacks(right, left, Operator.Conjunct, left) => Rule.Coordination,
        Operator.Gap when Lacks(right, parent, Operator.Gap, left) => Rule.TopicFiller,
        Operator.Gap when Lacks(right, parent.Local, Operator.Gap, left.Local) && Shares(parent, left)
            && parent.Operator != Operator.Gap => Rule.PronounFiller,
        Operator.Gap when parent == left && IsClause(right.Local) => Rule.AntecedentFiller,
        Operator.Relative when parent == left && IsClause(right.Local) => Rule.Relative,
        _ => null,
    };

    private static bool Conjoins(Category category) => category.IsMark || category == Category.Conjunction;

    private static bool ModifiesFromAhead(Category category) =>
        category.IsAdverb || category == Category.Adjectival || category == Category.Compound;

    private static bool Lacks(Category category, Category result, Operator lack, Category argument) =>
        category.Operator == lack && category.Result == result && category.Argument == argument;

    private static bool Shares(Category parent, Category child) =>
        parent.IsNonlocal && parent.Operator == child.Operator && parent.Argument == child.Argument;

    private static bool IsWhole(Category category) => !category.IsMark && (category.Result is null || category.LacksOnlySubject);

    private static bool IsClause(Category category) => IsWhole(category) && category.Primitive is not ("N" or "D" or "R");
}
