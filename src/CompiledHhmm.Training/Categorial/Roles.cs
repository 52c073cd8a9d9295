using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

internal enum Role { Mark, Modifier, Filler, Subject, Argument }

/// <summary>A sister of the head, and what it is to the head.</summary>
internal sealed record Dependent(Constituent Node, Role Role, bool IsAhead)
{
    /// <summary>Whether it is a mark behind the head that closes no quotation or bracket.</summary>
    public bool Opens => Role == Role.Mark && !IsAhead && Node.Label is not ("''" or "-RRB-");
}

/// <summary>Tells arguments from modifiers, by labels and function tags.</summary>
internal static class Roles
{
    /// <summary>
    /// The head's sisters in the order in which it takes them: those behind, those ahead, and the closing punctuation.
    /// What is silent counts only if it is a gap or a filler.
    /// </summary>
    public static IEnumerable<Dependent> Of(Constituent phrase, Constituent head, Category? result)
    {
        var children = phrase.Children.Where(child => !child.IsSilent || child.Filler is not null || child.IsFiller).ToArray();
        int place = Array.IndexOf(children, head);
        int end = Math.Max(place, Array.FindLastIndex(children, child => !child.IsMark)) + 1;
        Constituent[] ahead = children[..place], behind = children[(place + 1)..end];
        var subject = Array.Find(children, child => phrase.IsClause && result is not null && child != head && child.Has("SBJ"));
        HashSet<Constituent> arguments = result is null ? [] : [.. Arguments(phrase, head, result, ahead, behind)];

        // Rule Ga finds a missing subject ahead, even where a spoken one would be inverted.
        if (subject is { IsSilent: true } && behind.Contains(subject))
            (ahead, behind) = ([.. ahead, subject], [.. behind.Where(child => child != subject)]);
        return
        [
            .. behind.Select(child => Describe(child, isAhead: false)),
            .. Enumerable.Reverse(ahead).Select(child => Describe(child, isAhead: true)),
            .. children[end..].Select(child => Describe(child, isAhead: false)),
        ];

        Dependent Describe(Constituent child, bool isAhead) => new(child, child switch
        {
            { IsMark: true } => Role.Mark,
            { IsFiller: true } => Role.Filler,
            _ when child == subject => Role.Subject,
            _ => arguments.Contains(child) ? Role.Argument : Role.Modifier,
        }, isAhead);
    }

    /// <summary>Whether a noun or an adjective would take it as an argument: "plan to leave", "sure that she left".</summary>
    public static bool IsComplementClause(Constituent node) => node is { IsSilent: false, IsAdverbial: false } && node switch
    {
        { Label: "S" } => node.Children[0].IsSilent,
        { Label: "SBAR", Children: [var first, ..] } => first.Label == "-NONE-" || Typing.Complementiser(first) is not null,
        _ => false,
    };

    private static IEnumerable<Constituent> Arguments(
        Constituent phrase, Constituent head, Category result, Constituent[] ahead, Constituent[] behind)
    {
        bool isLexical = head.Word is not null || head.IsCoordination;
        var content = behind.Where(child => !child.IsMark && child.Label is not ("PRN" or "EDITED" or "INTJ"));
        if (head.Label == "POS")
            return ahead.Where(child => child.IsContent).TakeLast(1);
        if (phrase.IsNounPhrase)
        {
            var determiner = ahead.Where(child => result is { Primitive: "N", Result: null } && IsDeterminer(child)).TakeLast(1);
            return determiner.Concat(content.Where(child => isLexical && IsComplementClause(child)).Take(1));
        }

        return phrase.Label switch
        {
            "PP" or "WHPP" or "SBAR" when isLexical && head.Label is not ("PP" or "SBAR") && !head.IsClause =>
                content.Where(child => child.Word is null && !child.IsAdverbial).Concat(content.Reverse()).Take(1),
            "ADJP" or "ADVP" => content.Where(child => IsComplementClause(child) || (isLexical && IsObject(child))).Take(1),
            _ when head.IsVerb => behind.Where(IsComplement),

            // Conjoined verb phrases may share an object.
            "VP" when head.IsCoordination => content.Where(IsObject),
            _ => [],
        };
    }

    private static bool IsDeterminer(Constituent node) => node.Label is "DT" or "PRP$" or "WP$" or "WDT" || node.IsPossessive;

    private static bool IsObject(Constituent node) => node is { Label: "NP", IsAdverbial: false, Index: null };

    private static bool IsRelativeOperator(Constituent leaf) =>
        leaf is { Pronoun: Operator.Relative } or { IsFiller: true, IsSilent: true };

    private static bool IsComplement(Constituent node) => !node.IsAdverbial && node switch
    {
        _ when node.Has("PRD") || node.Has("SEZ") => true,
        { Label: "SBAR" } => !node.Leaves().Take(2).Any(IsRelativeOperator),
        { Label: "FRAG" or "INTJ" } => node.IsSilent,
        _ => node.IsClause || node.Label is "VP" or "NP" or "UCP" or "ADJP",
    };
}
