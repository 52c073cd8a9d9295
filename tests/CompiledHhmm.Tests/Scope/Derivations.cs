using CompiledHhmm.Semantics.Scope;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Scope;

/// <summary>Writes out categorial derivations, so that these tests do not depend on a parser.</summary>
internal static class Derivations
{
    public static string Noun(string determiner, string noun) => $"(N (D {determiner}) (N-aD {noun}))";

    public static string Verb(string verb, string @object) => $"(V-aN (V-aN-bN {verb}) {@object})";

    public static string With(string verb, string @object) => $"(V-aN (V-aN {verb}) (R-aN (R-aN-bN with) {@object}))";

    public static string Clause(string subject, string predicate) => $"(V {subject} {predicate})";

    public static string Of(string noun, string @object) => $"(N {noun} (A-aN (A-aN-bN of) {@object}))";

    public static string Relative(string noun, string predicate) => $"(N {noun} (V-rN (N-rN that) (V-gN {predicate})))";

    public static string Join(string category, string left, string conjunction, string right) =>
        $"({category} {left} ({category}-c{(category is [_] ? category : $"{{{category}}}")} (X-cX-dX {conjunction}) {right}))";

    public static IReadOnlyList<Scoping> Scopings(string derivation, int count = 1000) =>
        ScopeGraph.Of(Penn.Tree(derivation)).Scopings(count);

    public static string Order(Scoping scoping) => string.Join(" > ", scoping.Operators.Select(each => each.Text));
}
