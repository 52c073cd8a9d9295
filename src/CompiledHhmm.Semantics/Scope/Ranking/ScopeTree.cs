using CompiledHhmm.Semantics.Scope.Graphs;
using CompiledHhmm.Semantics.Scope.Words;

namespace CompiledHhmm.Semantics.Scope.Ranking;

/// <summary>A fragment with its holes filled. Read upwards, its links are the paper's continuation dependencies.</summary>
/// <param name="Top">The fragment.</param>
/// <param name="Parts">What lies directly in its holes. Parts in one hole are conjoined.</param>
/// <param name="Score">Its log weight.</param>
internal sealed record ScopeTree(Fragment Top, (Hole Hole, ScopeTree Tree)[] Parts, double Score)
{
    public IEnumerable<ScopeTree> In(Hole hole) => Parts.Where(part => part.Hole == hole).Select(part => part.Tree);

    /// <summary>The quantifiers and negations, each before those within it, and otherwise as the formula has them.</summary>
    public List<Determiner> Operators()
    {
        List<Determiner> found = [];
        Visit(this);
        return found;

        void Visit(ScopeTree tree)
        {
            found.AddRange(tree.Top.Operators);
            var holes = tree.Top is Disjunction ? tree.Top.Holes : tree.Top.Holes.Skip(1).Concat(tree.Top.Holes.Take(1));
            foreach (var part in holes.SelectMany(tree.In))
                Visit(part);
        }
    }
}
