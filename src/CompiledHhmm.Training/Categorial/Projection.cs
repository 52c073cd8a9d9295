using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

/// <summary>Builds the derivation of a constituent. Categories go down to the heads, and gaps come up.</summary>
internal static class Projection
{
    /// <summary>Derives a constituent as the wanted category, or without one as its own.</summary>
    public static Derivation Derive(Constituent node, Category? wanted)
    {
        if (wanted is not null && !Typing.Accepts(node, wanted))
            return Derive(node, null).ChangedTo(wanted);
        var result = wanted ?? Typing.Own(node);
        if (node.Word is { } word)
            return Derivation.OfWord(word, result!, node.Pronoun == Operator.None ? null : new(node.Pronoun, Category.Noun));
        return node.IsCoordination ? Coordinate(node, result) : Project(node, result);
    }

    /// <summary>The arguments' categories make up the head's. The head then takes each sister in turn.</summary>
    private static Derivation Project(Constituent phrase, Category? result)
    {
        var head = Heads.Of(phrase);
        Dependent[] sisters = [.. Roles.Of(phrase, head, result)];
        var arguments = sisters.Where(sister => sister is { Role: Role.Subject or Role.Argument, Node.IsSilent: false })
            .ToDictionary(sister => sister, sister => Derive(sister.Node, Typing.OfArgument(head, sister)));
        foreach (var argument in Enumerable.Reverse(sisters).Where(sister => sister.Role == Role.Argument))
        {
            var category = arguments.GetValueOrDefault(argument)?.Category ?? Typing.OfArgument(head, argument)!;
            result = result!.Lacking(argument.IsAhead ? Operator.Ahead : Operator.Behind, category);
        }

        var done = Derive(head, result);
        var marks = new Stack<Derivation>();
        foreach (var (index, sister) in sisters.Index())
        {
            // A comma or an opening mark behind the head belongs to the phrase that it introduces.
            var next = sisters.Skip(index).FirstOrDefault(each => !each.Opens);
            if (sister.Opens && next is { IsAhead: false, Node.IsContent: true })
                marks.Push(Derive(sister.Node, null));
            else if (sister.Role == Role.Filler)
                done = Fill(done, sister);
            else
                done = Attach(done, sister, arguments.GetValueOrDefault(sister), marks);
        }

        return done;
    }

    private static Derivation Attach(Derivation head, Dependent sister, Derivation? argument, Stack<Derivation> marks)
    {
        var result = sister.Role switch
        {
            Role.Subject when !sister.IsAhead => head.Category.Inverted,
            Role.Subject or Role.Argument => head.Category.Result,
            _ => head.Category,
        } ?? throw new ConversionException("a subject has no predicate");
        if (sister.Node.IsSilent)
        {
            var missing = sister.Role == Role.Modifier ? Typing.OfModifier(head.Category, sister) : head.Category.Argument!;
            return head.WithGap(result, missing, sister.Node);
        }

        var other = argument ?? (sister.Role == Role.Mark ? Derive(sister.Node, null) : Modifier(head.Category, sister));
        while (marks.TryPop(out var mark))
            other = Derivation.Of(other.Category, mark, other);
        return sister.IsAhead ? Derivation.Of(result, other, head) : Derivation.Of(result, head, other);
    }

    /// <summary>A relative clause, and a participle behind a noun, modify as they are.</summary>
    private static Derivation Modifier(Category modificand, Dependent modifier)
    {
        var (node, wanted) = (modifier.Node, Typing.OfModifier(modificand, modifier));
        bool hasFiller = node.Label == "SBAR"
            && node.Leaves().First() is { IsFiller: true } or { Parent.IsFiller: true } or { Parent.Parent.IsFiller: true };
        if (modifier.IsAhead || !(hasFiller || (node.Label == "VP" && modificand.Primitive == "N")))
            return Derive(node, wanted);
        var own = Derive(node, null);
        bool modifies = own.Category.Operator is Operator.Relative or Operator.Gap || Inference.ModifiesFromBehind(own.Category);
        return modifies ? own : own.ChangedTo(wanted);
    }

    /// <summary>Without a spoken filler, the gap stays in the clause's category for its antecedent to fill.</summary>
    private static Derivation Fill(Derivation clause, Dependent filler)
    {
        if (!filler.IsAhead || clause.Open is not { } gap || gap.Filler != filler.Node)
            throw new ConversionException("a filler does not stand just ahead of the phrase with its gap");
        if (filler.Node.IsSilent)
            return new Derivation(clause.Tree, clause.Category.Lacking(Operator.Gap, gap.Category), null);
        var phrase = Derive(filler.Node, gap.Category);
        return phrase.Open is { Filler: null } pronoun
            ? Derivation.Of(clause.Category.Lacking(pronoun.Operator, pronoun.Category), open: null, phrase, clause)
            : Derivation.Of(clause.Category, phrase.Open, phrase, clause);
    }

    /// <summary>Builds "a , b and c" from the right. Clauses of different kinds are conjoined as utterances.</summary>
    private static Derivation Coordinate(Constituent node, Category? wanted)
    {
        var conjuncts = node.Children.Where(child => !child.IsMark && !child.IsConjunction)
            .ToDictionary(child => child, child => Derive(child, wanted));
        var kinds = conjuncts.Values.Select(conjunct => conjunct.Category).Distinct().ToArray();
        var category = kinds is [var common] ? common : Category.Utterance;
        var awaiting = category.Lacking(Operator.Conjunct, category);
        var done = conjuncts[node.Children[^1]].ChangedTo(category);
        foreach (var child in node.Children.Reverse().Skip(1))
        {
            if (conjuncts.TryGetValue(child, out var conjunct))
                done = Derivation.Of(category, conjunct.ChangedTo(category), done);
            else if (done.Category == awaiting)
                done = Derivation.Of(awaiting, Derive(child, child.IsMark ? null : Category.Adverbial), done);
            else if (child.Label is "``" or "-LRB-")
                done = Derivation.Of(category, Derive(child, null), done);
            else
                done = Derivation.Of(awaiting, Derive(child, child.IsMark ? null : Category.Conjunction), done);
        }

        return done;
    }
}
