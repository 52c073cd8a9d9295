using CompiledHhmm.Semantics.Scope.Graphs;
using CompiledHhmm.Semantics.Scope.Ranking;

namespace CompiledHhmm.Semantics.Scope;

/// <summary>Writes a scoping in the lambda calculus of Schuler and Wheeler 2014, section 3.</summary>
internal static class LambdaFormat
{
    public static string Write(ScopeTree root) => root.Parts switch
    {
        [] => "",
        [{ Tree.Top: Disjunction } only] => Formula(only.Tree),
        _ => $"({Body(root, root.Top.Holes[0])})",
    };

    private static string Formula(ScopeTree tree) => tree.Top switch
    {
        Predication predication => Predicate(tree, predication),
        Quantifier { Phrase: { Next: [] } phrase, IsDenied: false } => Applied(tree, phrase, Set(tree, tree.Top.Holes[0])),

        // Conjuncts share their nuclear scope, which is written once and named s.
        Quantifier { Phrase: { } list, IsDenied: var isDenied } =>
            $"(λs {(isDenied ? "Not " : "")}{Conjoined(tree, list)}) {Set(tree, tree.Top.Holes[0])}",
        Disjunction { Holes: [var left, var right] } => $"({Body(tree, left)} ∨ {Body(tree, right)})",
        _ => $"Not ({Body(tree, tree.Top.Holes[0])})",
    };

    private static string Predicate(ScopeTree tree, Predication predication)
    {
        var eventuality = predication.Holes[0];
        var arguments = predication.Arguments.Select(term => term switch
        {
            { Hole: { Variable: null } clause } => $"({Body(tree, clause)})",
            _ => term.Constant ?? term.Hole?.Variable ?? "_",
        });
        string atom = $"{predication.Name} {eventuality.Variable} {string.Join(' ', arguments)}";
        return $"Some (λ{eventuality.Variable} {string.Join(" ∧ ", tree.In(eventuality).Select(Formula).Prepend(atom))})";
    }

    private static string Conjoined(ScopeTree tree, Conjunct first) => first.Next.Aggregate(
        Applied(tree, first, "s"), (before, next) => $"({before} {(next.IsDisjunct ? '∨' : '∧')} {Conjoined(tree, next)})");

    private static string Applied(ScopeTree tree, Conjunct phrase, string scope) =>
        phrase.Restrictor is { } restrictor ? $"{phrase.Name} {Set(tree, restrictor)} {scope}" : $"{scope} {phrase.Name}";

    private static string Set(ScopeTree tree, Hole hole) => $"(λ{hole.Variable} {Body(tree, hole)})";

    private static string Body(ScopeTree tree, Hole hole) =>
        string.Join(" ∧ ", tree.In(hole).Select(Formula).DefaultIfEmpty("True"));
}
