using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Semantics.Scope.Graphs;
using CompiledHhmm.Semantics.Scope.Ranking;
using CompiledHhmm.Semantics.Scope.Words;

namespace CompiledHhmm.Semantics.Scope;

/// <summary>
/// The restrictors and nuclear scopes of one English sentence, with their nesting left open (Schuler and Wheeler 2014). It is
/// immutable.
/// </summary>
public sealed class ScopeGraph
{
    internal const int MaxWords = 256, MaxScopings = 1000;

    private readonly IReadOnlyList<Tree> words;
    private readonly bool isInPieces;

    private ScopeGraph(Tree tree, DependencyGraph dependencies) =>
        (words, isInPieces, Graph) = (dependencies.Words, Licensing.Pieces(tree).Count > 1, new(new Syntax(dependencies)));

    internal DominanceGraph Graph { get; }

    /// <summary>Reads the restrictors and nuclear scopes off a derivation.</summary>
    /// <param name="tree">A tree from a categorial parser, or one of its phrases.</param>
    /// <exception cref="ArgumentException">
    /// The tree is not a derivation of the categorial grammar, or has more than 256 words.
    /// </exception>
    public static ScopeGraph Of(Tree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return IsTooLong(tree)
            ? throw new ArgumentException($"The tree has more than {MaxWords} words.", nameof(tree))
            : new(tree, DependencyGraph.Of(tree));
    }

    /// <summary>The likeliest scopings, best first. There is always at least one.</summary>
    /// <param name="count">The most to return, from 1 to 1,000.</param>
    public IReadOnlyList<Scoping> Scopings(int count = 1) => Scopings(count, Ranker.English);

    internal static bool IsTooLong(Tree tree) => tree.Leaves().Skip(MaxWords).Any();

    internal IReadOnlyList<Scoping> Scopings(int count, Ranker ranker)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MaxScopings);
        var solver = new Solver(Graph, ranker, count);
        return [.. solver.Best.Select(tree => new Scoping(tree, solver, words, isInPieces || Graph.IsPartial))];
    }
}
