using System.Diagnostics;
using System.Text.RegularExpressions;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Queries;

/// <summary>Interprets a pattern on one tree. Only the parts that name nodes backtrack; the others are tests.</summary>
internal sealed class PatternMatcher(ParsedPattern pattern, Dictionary<string, Regex> expressions, Tree tree) : TreeSearch(tree)
{
    private readonly Dictionary<string, int> named = [];

    protected override bool MatchAt(int root) =>
        pattern.Root.Binds ? AcceptAll(root) : Holds(pattern.Root, root) && Accept(root);

    private bool AcceptAll(int root) => Bind(pattern.Root, root, () => Accept([root, .. pattern.Names.Select(Named)]));

    private int Named(string name) => named.GetValueOrDefault(name, TreeIndex.None);

    /// <summary>Calls <paramref name="next"/> for each way to satisfy a part, until it returns true.</summary>
    private bool Bind(PatternPart part, int node, Func<bool> next)
    {
        Step();
        return part switch
        {
            { Binds: false } => Holds(part, node) && next(),
            NodePattern wanted => (wanted.Refers ? HasLabel(wanted, node) : Holds(wanted, node)) && BindNode(wanted, node, next),
            RelationPattern relation => AnyRelated(relation, node, next),
            AllPattern all => BindAll(all.Conditions, 0, node, next),
            EitherPattern either => BindEither(either.Choices, node, next),
            OptionalPattern optional => BindOptional(optional.Condition, node, next),
            _ => throw new UnreachableException(),
        };
    }

    private bool BindNode(NodePattern wanted, int node, Func<bool> next)
    {
        if (wanted.Name is not { } name)
            return BindAll(wanted.Remaining, 0, node, next);
        named[name] = node;
        bool isDone = BindAll(wanted.Remaining, 0, node, next);
        named[name] = TreeIndex.None;
        return isDone;
    }

    private bool BindAll(IReadOnlyList<PatternPart> parts, int first, int node, Func<bool> next) =>
        first == parts.Count ? next() : Bind(parts[first], node, () => BindAll(parts, first + 1, node, next));

    private bool BindEither(IReadOnlyList<PatternPart> parts, int node, Func<bool> next) =>
        parts.Any(part => Bind(part, node, next));

    private bool BindOptional(PatternPart part, int node, Func<bool> next)
    {
        bool isFound = false;
        return Bind(part, node, () => (isFound = true) && next()) || (!isFound && next());
    }

    private bool Holds(PatternPart part, int node) => part switch
    {
        NodePattern { IsRemembered: true } wanted => Recall(wanted.Id, node) ?? Remember(wanted.Id, node, Fits(wanted, node)),
        NodePattern wanted => Fits(wanted, node),
        RelationPattern relation => AnyRelated(relation, node, next: null),
        AllPattern all => !AnyIs(false, all.Conditions, node),
        EitherPattern either => AnyIs(true, either.Choices, node),
        NotPattern negation => !Holds(negation.Condition, node),
        OptionalPattern => true,
        _ => throw new UnreachableException(),
    };

    private bool Fits(NodePattern wanted, int node) => HasLabel(wanted, node) && !AnyIs(false, wanted.Conditions, node);

    private bool AnyIs(bool result, IReadOnlyList<PatternPart> parts, int node)
    {
        for (int i = 0; i < parts.Count; i++)
        {
            if (Holds(parts[i], node) == result)
                return true;
        }

        return false;
    }

    /// <summary>Tests each related node, or binds it if there is something to do <paramref name="next"/>.</summary>
    private bool AnyRelated(RelationPattern link, int node, Func<bool>? next)
    {
        if (link.Through is not null)
            return AnyOnChain(link, node, next);
        for (int other = First(link.Relation, node, link.Position); other >= 0; other = Next(link.Relation, node, other))
        {
            if (Try(link.Target, other, next))
                return true;
        }

        return false;
    }

    private bool AnyOnChain(RelationPattern link, int node, Func<bool>? next) =>
        Chain(link.Relation, node, other => Holds(link.Through!, other)).Any(other => Try(link.Target, other, next));

    private bool Try(NodePattern wanted, int node, Func<bool>? next) =>
        next is null ? Holds(wanted, node) : Bind(wanted, node, next);

    private bool HasLabel(NodePattern wanted, int node)
    {
        string text = wanted.IsBasic ? BasicLabel(node) : Label(node);
        bool isFound = false;
        for (int i = 0; i < wanted.Labels.Count && !isFound; i++)
        {
            var label = wanted.Labels[i];
            isFound = label.Kind switch
            {
                LabelKind.Any => true,
                LabelKind.Expression => Contains(text, expressions[label.Text]),
                LabelKind.SameNode => Named(label.Text) == node,
                LabelKind.SameLabel => Named(label.Text) is >= 0 and var other && Label(other) == text,
                _ => label.Text == text,
            };
        }

        return isFound != wanted.IsNegated;
    }
}
