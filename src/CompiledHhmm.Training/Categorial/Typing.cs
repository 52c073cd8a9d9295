using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

/// <summary>The category that a constituent has of its own, and those that its place may ask of it.</summary>
internal static class Typing
{
    private static readonly string[] FormsOfHave = ["have", "has", "had", "having", "'ve", "'d", "’ve", "’d", "ve"];

    /// <summary>Its category before any subject is taken, or null if it is simply that of its head.</summary>
    public static Category? Own(Constituent node) => node switch
    {
        { IsMark: true } => Category.Of(node.Label),
        { IsVerb: true } or { Label: "VP" } => Predicate(node),
        { IsCoordination: true } and ({ IsClause: true } or { Label: "SBAR" or "FRAG" }) => null,
        { IsCoordination: true } => Own(node.Children[0]) ?? Category.Utterance,
        { IsClause: true } => Heads.Of(node) switch
        {
            ({ IsVerb: true } or { Label: "VP" }) and var verb => Predicate(verb),
            var other => other.Has("PRD") ? Category.Adjectival : null,
        },
        { Label: "SBAR" } => Heads.Of(node) is { Word: not null } word ? Complementiser(word) ?? Category.Adjectival : null,
        { Label: "ADJP" or "WHADJP" or "PP" or "WHPP" or "RRC" or ['J', 'J', ..] } => Category.Adjectival,
        { Label: "ADVP" or "WHADVP" or "PRT" or "CONJP" or "CC" or "IN" or "WRB" or ['R', 'B', ..] } => Category.Adverbial,
        { Label: "INTJ" or "UH" } => Category.Utterance,
        { IsNounPhrase: true } or { Label: "QP" } or { Word: not null } => Category.Noun,
        _ => null,
    };

    /// <summary>The kind of clause that a word makes, if it is a complementiser.</summary>
    public static Category? Complementiser(Constituent word) => word.Word?.Text.ToUpperInvariant() switch
    {
        _ when word.Label is not ("IN" or "DT") => null,
        "THAT" => Category.Of("C"),
        "FOR" => Category.Of("F"),
        "WHETHER" or "IF" => Category.Of("Q"),
        _ => null,
    };

    /// <summary>Whether its head word can be given a category outright. If not, the whole phrase must change its type.</summary>
    public static bool Accepts(Constituent node, Category wanted) => node switch
    {
        { Word: not null } => true,
        { IsClause: true } => false,
        { Label: "SBAR" } => Inference.ModifiesFromBehind(wanted) && !node.Children.Any(child => child.IsFiller),
        _ when wanted == Category.Utterance => Own(node) is null || Own(node) == wanted,
        { IsCoordination: true } => true,
        { Label: "VP" } => wanted.Primitive is not ("A" or "R" or "N") || wanted.Arity > 1,
        { IsNounPhrase: true } => wanted.Primitive is "N" or "D" || wanted.Arity > 1 || node.Children is [{ Word: not null }],
        _ => true,
    };

    /// <summary>The category that a head asks of an argument, or null if it takes the argument's own.</summary>
    public static Category? OfArgument(Constituent head, Dependent argument) => argument.Node switch
    {
        _ when argument.IsAhead => head.Label == "POS" || argument.Role == Role.Subject ? Category.Noun : Category.Determiner,
        _ when argument.Role == Role.Subject => Category.Noun,
        { IsNounPhrase: true } or { Word: not null } => Category.Noun,
        { Label: "VP" } node => node.IsSilent ? Category.Of("B-aN") : null,
        { Label: "S" or "SBAR", IsSilent: false } node => IsNominal(node) ? Category.Noun : null,
        { Label: "PP" or "ADVP" or "WHADVP" } when !head.IsVerb => Category.Adverbial,
        { Label: "PP" or "ADVP" or "ADJP" } => Category.Adjectival,
        { Label: "UCP" or "QP" } node => node.Has("PRD") ? Category.Adjectival : Category.Noun,
        _ => Category.Utterance,
    };

    public static Category OfModifier(Category modificand, Dependent modifier) => (modificand.Primitive, modifier.IsAhead) switch
    {
        ("N", true) when !modifier.Node.IsSilent && (modifier.Node.IsNoun || modifier.Node.IsNounPhrase) => Category.Compound,
        ("N" or "D", _) => Category.Adjectival,
        ("A" or "R", true) when !modifier.Node.IsSilent => Category.Degree,
        _ => Category.Adverbial,
    };

    /// <summary>A preposition's clause stays a clause only if the subject controls it, as in "she left after eating".</summary>
    private static bool IsNominal(Constituent clause) => clause.Parent!.Label is "PP" or "WHPP"
        ? !(clause.Children[0] is { IsSilent: true } silent && Traces.Antecedent(silent)?.Has("SBJ") == true
            && clause.Parent.Parent?.IsNounPhrase == false)
        : clause.Label == "SBAR" && clause.Has("NOM");

    private static Category Predicate(Constituent node)
    {
        var verb = node;
        while (verb.Children.Count > 0)
            verb = verb.IsCoordination ? verb.Children[0] : Heads.Of(verb);
        return Category.Of(verb.Label switch
        {
            "TO" => "I-aN",
            "VB" => "B-aN",
            "VBG" => "G-aN",
            "VBN" => IsPerfect(node) ? "L-aN" : "P-aN",
            _ => verb.IsVerb ? "V-aN" : "A-aN",
        });
    }

    /// <summary>A participle is passive unless "have" governs it. After "'s", only the trace of a passive tells.</summary>
    private static bool IsPerfect(Constituent participle)
    {
        string? governor = participle.SistersAhead().FirstOrDefault(sister => sister.IsVerb)?.Word?.Text;
        bool hasTrace = participle.Children.Any(child => child is { Label: "NP", Silence: ['*'] or ['*', '-', ..] });
        return FormsOfHave.Contains(governor, StringComparer.OrdinalIgnoreCase) || (governor is "'s" or "’s" && !hasTrace);
    }
}
