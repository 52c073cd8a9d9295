using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>The semantic side of the lexicon and of each rule. It collects the edges of one sentence.</summary>
internal sealed class Composition
{
    private static readonly string[] SubjectControlVerbs = ["promise", "promises", "promised", "promising"];

    private readonly List<(Referent Predicate, int Number, Referent Argument)> edges = [];

    public IEnumerable<Dependency> Dependencies =>
        from edge in edges
        from predicate in edge.Predicate.Words()
        from argument in edge.Argument.Words()
        where predicate != argument
        select new Dependency(predicate, edge.Number, argument);

    /// <summary>Equation 1: the argument that a category lacks in place <c>v</c> is argument <c>v</c> of its word.</summary>
    public Valency Word(Category category, int position, string text)
    {
        var word = Valency.Unknown(category) with
        {
            Word = position,
            IsInfinitive = category.Primitive == "I",
            SubjectControls = SubjectControlVerbs.Contains(text, StringComparer.OrdinalIgnoreCase),
        };
        if (category.Primitive != "R" && category.Inverted is not null)
            word = word with { Subject = word.Slots[0] };
        if (IsMarker(category))
            return word with { Head = word.Slots[^1] };

        word.Head.Bind(new Referent(position));
        if (category.IsNonlocal)
            word = word with { Nonlocal = [Valency.Unknown(category.Argument!)] };
        Referent[] arguments = category.Operator == Operator.Relative ? [.. word.Slots, word.Nonlocal[0].Head] : word.Slots;
        edges.AddRange(arguments.Select((argument, index) => (word.Head, index + 1, argument)));
        return word;
    }

    public Valency Unary(Inference inference, Category parent, Valency child)
    {
        if (inference.Rule == Rule.TypeChange)
            return Change(parent, child, inference.LeftPasses);
        var gap = Valency.Unknown(parent.Argument!);
        var gapped = inference.Rule == Rule.ArgumentGap ? Apply(child, gap) : Modify(child, gap);
        return gapped with { Category = parent, Nonlocal = [gap] };
    }

    public Valency Binary(Inference inference, Category parent, Valency left, Valency right)
    {
        var whole = inference.Rule switch
        {
            Rule.InitialArgument => Apply(right, left),
            Rule.FinalArgument => Apply(left, right),
            Rule.InitialModifier => Modify(right, left),
            Rule.FinalModifier => Complete(Modify(left, right), right),
            Rule.AntecedentFiller or Rule.Relative => Refer(left, right),
            Rule.PronounFiller or Rule.TopicFiller => Fill(left, right),
            Rule.Inversion => Invert(left, right),
            Rule.Coordination => Coordinate(left, right),
            Rule.FinalMark => left,
            _ => right,
        };
        Valency[] passed = [.. inference.LeftPasses ? left.Nonlocal : [], .. inference.RightPasses ? right.Nonlocal : []];
        return whole with { Category = parent, Nonlocal = passed.Length > 0 ? passed : whole.Nonlocal };
    }

    /// <summary>Complementisers, the infinitive's <c>to</c> and the possessive ending mean what their argument means.</summary>
    private static bool IsMarker(Category category) => (category.Primitive, category.Operator, category.Arity)
        is ("C" or "F", Operator.Behind, 1) or ("I", Operator.Behind, 2) or ("D", Operator.Ahead, 1);

    /// <summary>An argument without a subject takes the functor's object, or else its subject: control and raising.</summary>
    private static Valency Apply(Valency functor, Valency argument)
    {
        functor.Slots[^1].Bind(argument.Head);
        if (argument is { Slots: [var subject], Category.Primitive: not "R" })
            subject.Bind(functor.Object ?? functor.Subject);
        bool controls = argument.Category.Local == Category.Noun && !functor.SubjectControls;
        return functor with
        {
            Slots = functor.Slots[..^1],
            Object = controls ? argument.Head : functor.Object,
            HasNounObject = argument.Category.Local == Category.Noun,
        };
    }

    /// <summary>
    /// In "promise her to call" the infinitive is an argument. A treebank seldom has that frame, so a parser attaches it as a
    /// clause of purpose, which has the same subject and lacks only this edge.
    /// </summary>
    private Valency Complete(Valency verb, Valency modifier)
    {
        if (verb is not { SubjectControls: true, HasNounObject: true } || !modifier.IsInfinitive
            || edges.FindLastIndex(edge => edge.Predicate == verb.Head) is not (>= 0 and var last) || edges[last].Number != 2)
        {
            return verb;
        }

        edges.Add(edges[last] with { Number = 3 });
        edges[last] = (verb.Head, 2, modifier.Head);
        return verb;
    }

    /// <summary>Equation 2: the modificand is the modifier's first argument.</summary>
    private static Valency Modify(Valency head, Valency modifier)
    {
        modifier.Slots[0].Bind(head.Head);
        if (modifier.Category.Primitive == "R")
            modifier.Subject.Bind(head.Subject);
        return head;
    }

    private static Valency Invert(Valency functor, Valency subject)
    {
        functor.Slots[0].Bind(subject.Head);
        return functor with { Slots = functor.Slots[1..] };
    }

    private static Valency Fill(Valency filler, Valency clause)
    {
        foreach (var gap in clause.Nonlocal)
        {
            gap.Head.Bind(filler.Head);
            foreach (var (slot, value) in filler.Slots.Zip(gap.Slots))
                slot.Bind(value);
        }

        return clause with { Nonlocal = filler.Category.Operator == Operator.Interrogative ? [filler] : filler.Nonlocal };
    }

    private static Valency Coordinate(Valency left, Valency right) => left with
    {
        Head = Referent.Union(left.Head, right.Head),
        Slots = [.. left.Slots.Zip(right.Slots, Referent.Shared)],
        Subject = left.Category.Primitive == "R" ? Referent.Shared(left.Subject, right.Subject) : left.Subject,
        Nonlocal = [.. left.Nonlocal, .. right.Nonlocal],
    };

    /// <summary>In "easy to please" the gap is the adjective's subject. In "the day she left", day modifies left.</summary>
    private Valency Refer(Valency antecedent, Valency clause)
    {
        bool isTough = clause.Category.Operator == Operator.Gap && antecedent.Category.Primitive == "A";
        foreach (var open in clause.Nonlocal)
        {
            open.Head.Bind(isTough ? antecedent.Subject : antecedent.Head);
            edges.AddRange(open.Slots.Select(modificand => (open.Head, 1, modificand)));
        }

        return antecedent;
    }

    private Valency Change(Category parent, Valency phrase, bool passes)
    {
        // A free relative, such as "what she wrote" or "when she left", means what its interrogative phrase means.
        bool isFree = !passes && parent != Category.Utterance && phrase.Category.Operator == Operator.Interrogative;
        var head = isFree && phrase.Nonlocal is [var asked, ..] ? asked.Head : phrase.Head;
        var changed = Valency.Unknown(parent) with
        {
            Head = head,
            Word = phrase.Word,
            Nonlocal = passes ? phrase.Nonlocal : [],
            IsInfinitive = phrase.IsInfinitive,
        };
        if (changed.Slots is not [var modificand])
            return parent.Primitive == "S" ? changed with { Subject = phrase.Subject } : changed;

        // The first argument of a clause is its subject, so only a noun or a free relative can take the modificand there.
        if (isFree || phrase.Category.Primitive == "N")
            edges.Add((head, 1, modificand));
        if (parent.Primitive == "A")
            changed = changed with { Subject = modificand };
        if (phrase.Slots is [var subject])
            subject.Bind(changed.Subject);
        return changed;
    }
}
