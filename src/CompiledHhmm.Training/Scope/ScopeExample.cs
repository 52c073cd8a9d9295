using CompiledHhmm.Semantics.Scope;
using CompiledHhmm.Semantics.Scope.Graphs;
using CompiledHhmm.Semantics.Scope.Ranking;
using CompiledHhmm.Semantics.Scope.Words;

namespace CompiledHhmm.Training.Scope;

/// <summary>A parsed sentence with two operators, and which of them people take to be wider.</summary>
/// <param name="Graph">The sentence.</param>
/// <param name="Wide">A word of the wider operator, or -1 if the sentence lacks it.</param>
/// <param name="Narrow">A word of the narrower one.</param>
/// <param name="IsSurface">Whether the wider comes first.</param>
internal sealed record ScopeExample(ScopeGraph Graph, int Wide, int Narrow, bool IsSurface)
{
    /// <summary>A corpus may name an operator by another word of its kind.</summary>
    private static readonly string[][] Alike = [["no", "neither", "none"], ["every", "all", "each"]];

    public bool IsLocated => Wide >= 0 && Narrow >= 0;

    /// <summary>The two operators in the order of their heads, unless the derivation lacks one.</summary>
    public (Fragment First, Fragment Second, bool FirstIsWide)? Pair => (Owner(Wide), Owner(Narrow)) is ({ } wide, { } narrow)
        && wide != narrow
        ? wide.Word < narrow.Word ? (wide, narrow, true) : (narrow, wide, false)
        : null;

    /// <summary>Finds the first place of one operator's words, and the next of the other's.</summary>
    public static ScopeExample Of(ScopeGraph graph, string first, string second, bool isSurface)
    {
        int one = Find(graph.Graph.Syntax, first, 0), two = Find(graph.Graph.Syntax, second, one + 1);
        return isSurface ? new(graph, one, two, true) : new(graph, two, one, false);
    }

    /// <summary>Whether the best scoping has both operators, in the right order.</summary>
    public bool IsRight(Ranker ranker)
    {
        var order = new Solver(Graph.Graph, ranker, count: 1).Best[0].Operators();
        return order.FindIndex(each => each.Words.Contains(Wide)) is >= 0 and var wide
            && wide < order.FindIndex(each => each.Words.Contains(Narrow));
    }

    private static int Find(Syntax syntax, string name, int start)
    {
        string[] words = name.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] alike = words is [var only] ? Array.Find(Alike, kind => kind.Contains(only)) ?? [] : [];
        var rest = syntax.All.Skip(start);
        var places = rest.Where(last => words is not [] && words.Index().All(word =>
            Unify(syntax.Form(last + 1 - words.Length + word.Index)) == Unify(word.Item)));
        return places.Concat(rest.Where(word => alike.Contains(syntax.Form(word)))).FirstOrDefault(-1);

        static string Unify(string form) => form == "an" ? "a" : form;
    }

    private Fragment? Owner(int word) =>
        Array.Find(Graph.Graph.Fragments, fragment => fragment.Operators.Exists(each => each.Words.Contains(word)));
}
