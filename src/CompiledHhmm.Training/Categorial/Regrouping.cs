namespace CompiledHhmm.Training.Categorial;

/// <summary>Adds the brackets that a flat treebank leaves out and a categorial grammar needs.</summary>
internal static class Regrouping
{
    public static Constituent[] Of(string label, Constituent[] children)
    {
        // A phrase of punctuation alone has no head.
        children = [.. children.SelectMany(child => IsOnlyMarks(child) ? child.Children : [child])];

        // The ending takes the whole possessor as its argument.
        if (children is [_, _, .., { Label: "POS", IsSilent: false } ending] && children[..^1].Any(child => child.IsContent))
            return [new Constituent("NP", Of("NP", children[..^1])), ending];

        // A noun takes its clause before its determiner.
        if (label == "NP" && children is [{ Label: "NP", IsPossessive: false } noun, var clause]
            && noun.Children is [.., { IsNoun: true }] && Roles.IsComplementClause(clause))
        {
            return [.. noun.Children, clause];
        }

        return Conjuncts(label, children) is var (first, last)
            ? [.. children[..first], Coordination(label, children[first..(last + 1)]), .. children[(last + 1)..]]
            : children;
    }

    private static bool IsOnlyMarks(Constituent node) => node.Children.Count > 0 && !node.Children.Any(child => child.IsContent);

    /// <summary>The places of the first and the last conjunct, if there is a coordination.</summary>
    private static (int First, int Last)? Conjuncts(string label, Constituent[] children)
    {
        int[] parts = [.. Enumerable.Range(0, children.Length).Where(i => children[i].IsContent && !children[i].IsConjunction)];
        if (parts.Length < 2)
            return null;
        int conjunction = Array.FindLastIndex(children, parts[^1], parts[^1] - parts[0], child => child.IsConjunction);
        if (conjunction < 0)
            return Listed(label, children, parts);

        int[] before = [.. parts.Where(i => i < conjunction)], after = [.. parts.Where(i => i > conjunction)];
        if (label == "UCP")
            return (parts[0], parts[^1]);
        var kinds = after.Select(i => Kind(children[i])).ToHashSet();
        if (before.Select(i => Kind(children[i])).LastOrDefault(kinds.Contains) is not { } kind)
            return (children[after[0]].IsClause ? before[0] : before[^1], after[0]);
        return (before.First(i => Kind(children[i]) == kind), after.Last(i => Kind(children[i]) == kind));
    }

    /// <summary>Clauses and verb phrases may be conjoined by punctuation alone. Nouns so joined are in apposition.</summary>
    private static (int First, int Last)? Listed(string label, Constituent[] children, int[] parts)
    {
        string kind = label == "VP" ? "VP" : "S";
        int[] alike = [.. parts.Where(i => Kind(children[i]) == kind && children[i] is { IsAdverbial: false, Index: null })];
        bool hasOtherHead = children.Any(child => child.IsVerb || child.Has("SBJ") || (kind == "S" && child.Label == "VP"));
        bool isList = label is "VP" or "UCP" or "S" or "SQ" or "SINV" or "SBARQ" && alike.Length > 1 && !hasOtherHead;
        return isList && children[alike[0]..alike[^1]].Any(child => child.IsMark) ? (alike[0], alike[^1]) : null;
    }

    /// <summary>Conjuncts of several parts become phrases, so that conjuncts and separators alternate.</summary>
    private static Constituent Coordination(string label, Constituent[] members)
    {
        // In (S NP VP and S) the first conjunct has no bracket.
        var model = members[^1].IsClause && !members[0].IsClause && label != "UCP" ? members[^1] : members[0];
        string kind = Kind(model);
        List<Constituent> children = [], run = [];
        for (int index = 0; index < members.Length; index++)
        {
            var member = members[index];
            bool isListed = member.Label is "," or ":" or "." && (label == "UCP" || run.Any(part => Kind(part) == kind));
            bool isBetween = run.Count == 0 && children.Count > 0 && (member.IsMark || member.IsConjunction);
            if (isBetween || ((member.IsConjunction || isListed) && run.Any(part => part.IsContent)))
            {
                EndConjunct();
                children.Add(member);
            }
            else
            {
                run.Add(member);
            }
        }

        EndConjunct();
        return new Constituent(model.Label, children) { IsCoordination = true, FunctionTags = model.FunctionTags };

        void EndConjunct()
        {
            if (run.Count > 0)
                children.Add(run is [var only] ? only : new Constituent(label is "CC" or "CONJP" ? "X" : label, run));
            run.Clear();
        }
    }

    private static string Kind(Constituent node) => node switch
    {
        { IsContent: false } => "",
        { IsClause: true } or { Label: "FRAG" } => "S",
        { IsNoun: true } => "NN",
        { IsVerb: true } => "VB",
        { Label: "ADJP" or ['J', 'J', ..] } => "JJ",
        _ => node.Label,
    };
}
