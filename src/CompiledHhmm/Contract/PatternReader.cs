using CompiledHhmm.Compiled;

namespace CompiledHhmm.Contract;

/// <summary>Reads Tregex notation by recursive descent.</summary>
internal sealed class PatternReader
{
    /// <summary>The most nodes in a pattern, and the most brackets and prefixes. It bounds every recursion over one.</summary>
    public const int MaxSize = 100;

    private readonly PatternScanner scanner;
    private readonly List<string> names = [];
    private readonly HashSet<string> referredTo = [];
    private HashSet<string> inScope = [];
    private int nodes, brackets, depth, negations;
    private int? doubtfulBar;

    private PatternReader(string text) => scanner = new(text);

    /// <param name="text">The pattern.</param>
    /// <param name="wanted">The names that a match must report, or null for all. The search spends no time on others.</param>
    /// <exception cref="PatternFault">The text is no pattern.</exception>
    public static ParsedPattern Read(string text, IReadOnlyList<string>? wanted = null)
    {
        var reader = new PatternReader(text);
        var root = reader.Whole();
        wanted ??= reader.names;
        List<NodePattern> all = [];
        root.Analyse([.. wanted, .. reader.referredTo], all);
        return new(root, all, wanted);
    }

    private static RelationPattern Relate(TreeRelation relation, NodePattern target) => new(relation, 0, null, target);

    private NodePattern Whole()
    {
        var choices = Choices(NodeWithConditions, TakeBarBeforePattern);
        if (!scanner.IsAtEnd)
            throw scanner.Expected("a relation such as < or the end of the pattern");

        // In "A < B | C", Tregex takes C for a pattern of its own, and tgrep takes it for another label of B.
        if (doubtfulBar is { } bar && choices.Any(choice => choice.Conditions.Count > 0))
            throw new PatternFault(bar, "this bar is ambiguous: write A|B or @A|B for either label, and || between two patterns");
        return choices is [var only]
            ? only
            : AnyNode() with { Conditions = [new EitherPattern([.. choices.Select(each => Relate(TreeRelation.Self, each))])] };
    }

    /// <summary>Alternatives may give the same name, and none sees the names of another.</summary>
    private List<T> Choices<T>(Func<T> read, Func<bool> takeBar)
    {
        HashSet<string> before = inScope, after = [];
        List<T> choices = [];
        do
        {
            inScope = [.. before];
            choices.Add(read());
            after.UnionWith(inScope);
        }
        while (takeBar());

        inScope = after;
        return choices;
    }

    private bool TakeBarBeforePattern()
    {
        int bar = scanner.Offset;
        bool isAfterBracket = scanner.Since(0) is [.., ')' or ']'];
        if (scanner.Take("||"))
            return true;
        if (!scanner.Take("|"))
            return false;
        if (!isAfterBracket && !scanner.IsAt("("))
            doubtfulBar ??= bar;
        return true;
    }

    private bool TakeBarBeforeCondition() => TakeIf(() => (scanner.Take("||") || scanner.Take("|")) && IsAtCondition());

    private bool TakeBarBeforeLabel() => TakeIf(() => (depth > 0 || !scanner.IsSpaced) && scanner.Take("|") && scanner.IsAtLabel);

    private bool TakeIf(Func<bool> attempt)
    {
        int start = scanner.Offset;
        if (attempt())
            return true;
        scanner.MoveTo(start);
        return false;
    }

    private NodePattern NodeWithConditions()
    {
        int start = scanner.Offset;
        var node = Node();
        if (!IsAtCondition())
            return node;
        var more = Either();
        return node with
        {
            Conditions = [.. node.Conditions, .. more is AllPattern ? more.Parts : [more]],
            Source = scanner.Since(start),
        };
    }

    private NodePattern Node() => scanner.IsAt("(") ? Bracketed("(", ")", NodeWithConditions) : Description();

    private NodePattern Description()
    {
        int start = scanner.Offset;
        bool isNegated = scanner.Take("!"), isBasic = scanner.Take("@");
        List<PatternLabel> labels = [!isBasic && (scanner.IsAt("=") || scanner.IsAt("~")) ? Reference() : scanner.Label()];
        while (!labels[0].IsReference && TakeBarBeforeLabel())
            labels.Add(scanner.Label());

        var node = NewNode(labels) with { IsNegated = isNegated, IsBasic = isBasic, Name = NewName() };
        if (labels is [{ Kind: LabelKind.Bare, Text: "_ROOT_" }])
        {
            PatternPart hasParent = Relate(TreeRelation.Parent, AnyNode());
            node = AnyNode() with { Name = node.Name, Conditions = [isNegated ? hasParent : new NotPattern(hasParent)] };
        }

        return node with { Source = scanner.Since(start) };
    }

    private PatternLabel Reference()
    {
        int start = scanner.Offset;
        var kind = scanner.IsAt("=") ? LabelKind.SameNode : LabelKind.SameLabel;
        scanner.MoveTo(start + 1);
        string name = scanner.Name();
        referredTo.Add(name);
        return inScope.Contains(name)
            ? new(kind, name, start)
            : throw new PatternFault(start, $"no node before this one has the name '{name}'");
    }

    private string? NewName()
    {
        int start = scanner.Offset;
        if (scanner.IsAt("==") || !scanner.Take("="))
            return null;
        string name = scanner.Name();
        if (negations > 0)
            throw new PatternFault(start, "a node under ! or within a chain cannot have a name, since no match holds it");
        if (!inScope.Add(name))
            throw new PatternFault(start, $"the name '{name}' is taken: write ={name} alone to mean the same node");
        if (!names.Contains(name))
            names.Add(name);
        return name;
    }

    private PatternPart Either() =>
        Choices(All, TakeBarBeforeCondition) switch { [var only] => only, var several => new EitherPattern(several) };

    private PatternPart All()
    {
        List<PatternPart> conditions = [Condition()];
        while (scanner.Take("&") || IsAtCondition())
            conditions.Add(Condition());
        return conditions is [var only] ? only : new AllPattern(conditions);
    }

    /// <summary>Whether a relation comes next, perhaps after brackets and prefixes.</summary>
    private bool IsAtCondition()
    {
        int start = scanner.Offset;
        while (scanner.Take("(") || scanner.Take("!"))
            continue;
        bool isThere = scanner.IsAtRelation || scanner.IsAt("[") || scanner.IsAt("?");
        scanner.MoveTo(start);
        return isThere;
    }

    private PatternPart Condition()
    {
        if (scanner.IsAt("!"))
            return new NotPattern(WithoutNames(() => Bracketed("!", "", Condition)));
        if (scanner.IsAt("?"))
            return new OptionalPattern(Bracketed("?", "", Condition));
        if (scanner.IsAt("[") || scanner.IsAt("("))
            return scanner.IsAt("[") ? Bracketed("[", "]", Either) : Bracketed("(", ")", Either);
        if (!scanner.IsAtRelation)
            throw scanner.Expected("a relation such as <");

        if (scanner.Take("<..."))
            return Bracketed("{", "}", ExactChildren);

        var (relation, position, isChain) = scanner.Relation();
        var through = isChain ? WithoutNames(() => Bracketed("(", ")", NodeWithConditions)) : null;
        var target = Node();
        bool isPlain = !target.IsNegated && target.Labels.All(label => label.Kind is LabelKind.Bare or LabelKind.Quoted);
        if (relation == TreeRelation.HeadChild && isPlain)
            relation = TreeRelation.HeadChildOrItsWord;
        return new RelationPattern(relation, position, through, target);
    }

    /// <summary><c>&lt;... { A ; B }</c> is short for <c>&lt;1 A &lt;2 B !&lt;3 __</c>.</summary>
    private PatternPart ExactChildren()
    {
        List<PatternPart> children = [];
        do
        {
            children.Add(NextChild(NodeWithConditions()));
        }
        while (scanner.Take(";"));

        return new AllPattern([.. children, new NotPattern(NextChild(AnyNode()))]);

        RelationPattern NextChild(NodePattern child) => new(TreeRelation.NthChild, children.Count + 1, null, child);
    }

    private T WithoutNames<T>(Func<T> read)
    {
        negations++;
        var result = read();
        negations--;
        return result;
    }

    private T Bracketed<T>(string open, string close, Func<T> read)
    {
        int start = scanner.Offset;
        if (!scanner.Take(open))
            throw scanner.Expected($"'{open}'");
        if (++brackets > MaxSize)
            throw new PatternFault(start, $"a pattern may have at most {MaxSize} brackets and prefixes");
        depth += close.Length;
        var result = read();
        depth -= close.Length;
        return scanner.Take(close) ? result : throw scanner.Expected($"'{close}' to close the '{open}' of column {start + 1}");
    }

    private NodePattern AnyNode() => NewNode([new(LabelKind.Any, "__", scanner.Offset)]);

    private NodePattern NewNode(List<PatternLabel> labels) => nodes < MaxSize
        ? new(nodes++, labels)
        : throw new PatternFault(labels[0].Offset, $"a pattern may have at most {MaxSize} nodes");
}
