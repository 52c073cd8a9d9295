using CompiledHhmm.Semantics.Scope.Graphs;
using CompiledHhmm.Semantics.Scope.Words;

namespace CompiledHhmm.Semantics.Scope.Ranking;

/// <summary>
/// The evidence on which of two operators is wider: their quantifiers, their grammatical roles, and the paper's pair of head
/// words. A feature's name starts with its group and a colon.
/// </summary>
internal static class Features
{
    public static string[] Of(Syntax syntax, Fragment first, Fragment second)
    {
        var (one, two) = (ClassOf(first.Kind), ClassOf(second.Kind));
        var (role1, role2) = (Role(syntax, first), Role(syntax, second));
        int governor = syntax.Head(second.Word);
        List<string> features =
        [
            "order:",
            $"quantifier:first {first.Kind}", $"quantifier:second {second.Kind}", $"quantifier:kinds {first.Kind} {second.Kind}",
            .. Classes(first, second), $"quantifier:classes {one} {two}",
            $"syntax:first {role1}", $"syntax:second {role2}", $"syntax:roles {role1} {role2}",
            $"syntax:first {role1} {one} {two}", $"syntax:second {role2} {one} {two}",
            $"word:heads {syntax.Lemma(first.Word)} {syntax.Lemma(second.Word)}",
        ];
        if (governor >= 0)
            features.AddRange([$"word:governor {syntax.Lemma(governor)}", $"word:governor {syntax.Lemma(governor)} {two}"]);
        if (syntax.IsWithin(second.Word, first.Word))
            features.Add($"syntax:nested {two}");
        foreach (string trait in Traits(syntax, first))
            features.AddRange([$"phrase:first {trait}", $"phrase:first {trait} {two}"]);
        features.AddRange(Traits(syntax, second).Select(trait => $"phrase:second {trait}"));
        return [.. features];
    }

    public static string[] Classes(Fragment first, Fragment second) =>
        [$"quantifier:first class {ClassOf(first.Kind)}", $"quantifier:second class {ClassOf(second.Kind)}"];

    public static string ClassOf(Kind kind) => kind switch
    {
        Kind.Bare or Kind.Definite or Kind.A => "indefinite",
        Kind.Each or Kind.Every or Kind.All or Kind.Any => "universal",
        Kind.No or Kind.Not => "negative",
        Kind.Modal => "modal",
        _ => "counting",
    };

    private static string Role(Syntax syntax, Fragment fragment)
    {
        int word = fragment.Word, head = syntax.Head(word);
        return fragment is not Quantifier ? "negation"
            : head < 0 ? "root"
            : syntax.Relation(word) != "arg" ? "adverbial"
            : syntax.IsPreposition(head) ? syntax.Form(head) == "by" ? "agent" : "oblique"
            : word > head ? syntax.Arguments(head, 1).Any(syntax.IsExpletive) ? "existential" : "object"
            : syntax.All.Any(verb => syntax.IsPassive(verb) && syntax.Arguments(verb, 1).Contains(word)
                && !syntax.IsWithin(verb, word)) ? "passive"
            : "subject";
    }

    private static IEnumerable<string> Traits(Syntax syntax, Fragment fragment)
    {
        if (fragment.Operators is [_, .., { Kind: Kind.Each }])
            yield return "distributed";
        if (fragment.Operators is [var own, ..] && syntax.Form(own.Last + 1) == "of")
            yield return "partitive";
        if (fragment.Kind is Kind.One or Kind.Number && !Determiners.IsNumeral(syntax.Form(fragment.Operators[0].First)))
            yield return "bounded";
        if (syntax.Dependents(fragment.Word).Select(syntax.Form).Any(form => form is "different" or "distinct" or "unique"))
            yield return "different";
    }
}
