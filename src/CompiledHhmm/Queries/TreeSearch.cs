using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CompiledHhmm.Contract;
using CompiledHhmm.Queries;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Compiled;

/// <summary>One search of one tree, by a compiled or an interpreted pattern. It counts steps and keeps matches.</summary>
/// <remarks>Nodes are numbered in preorder, words included, and -1 stands for no node.</remarks>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TreeSearch
{
    internal const int MaxSteps = 50_000_000, MaxMatches = 100_000;

    private const int MaxExpressionSeconds = 2;

    private readonly TreeIndex index;
    private readonly bool?[]?[] known = new bool?[]?[PatternReader.MaxSize];
    private readonly HashSet<int[]> seen = new(new SameNodes());
    private readonly List<int[]> matches = [];

    /// <summary>Prepares to search a tree.</summary>
    protected TreeSearch(Tree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        index = new(tree);
    }

    internal int Steps { get; set; }

    internal CancellationToken Cancellation { get; init; }

    /// <summary>Whether any node matches.</summary>
    public bool IsMatch()
    {
        for (int root = 0; root < index.Count && matches.Count == 0; root++)
            MatchAt(root);
        return matches.Count > 0;
    }

    /// <summary>The matches, each made from its node and then its named nodes.</summary>
    public IReadOnlyList<T> Matches<T>(Func<Tree?[], T> make) =>
        [.. Run().Select(match => make(Array.ConvertAll(match, node => node < 0 ? null : index.TreeOf(node))))];

    internal List<int[]> Run()
    {
        for (int root = 0; root < index.Count; root++)
            MatchAt(root);
        return matches;
    }

    /// <summary>A regular expression that takes linear time, or has a time limit if it needs to backtrack.</summary>
    protected internal static Regex Expression(string pattern)
    {
        try
        {
            return new(pattern, RegexOptions.CultureInvariant | RegexOptions.NonBacktracking);
        }
        catch (NotSupportedException)
        {
            return new(pattern, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(MaxExpressionSeconds));
        }
    }

    /// <summary>Whether an expression matches any part of a label.</summary>
    protected static bool Contains(string label, Regex expression)
    {
        try
        {
            return expression.IsMatch(label);
        }
        catch (RegexMatchTimeoutException)
        {
            throw new TreePatternException($"a regular expression takes more than {MaxExpressionSeconds} seconds on one label");
        }
    }

    /// <summary>Calls <see cref="Accept"/> for each match at a node, until that returns true.</summary>
    protected abstract bool MatchAt(int root);

    /// <summary>The label or the word of a node.</summary>
    protected string Label(int node) => index.Label(node);

    /// <summary>The label without function tags and indices.</summary>
    protected string BasicLabel(int node) => HeadRules.Bare(Label(node));

    /// <summary>The first node to which a node has a relation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int First(TreeRelation relation, int node, int position = 0)
    {
        Step();
        return index.First(relation, node, position);
    }

    /// <summary>The next node to which a node has a relation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int Next(TreeRelation relation, int node, int previous)
    {
        Step();
        return index.Next(relation, node, previous);
    }

    /// <summary>The nodes that a relation reaches once or repeatedly, if all nodes on the way pass a test.</summary>
    protected IEnumerable<int> Chain(TreeRelation relation, int node, Func<int, bool> through)
    {
        HashSet<int> reached = [];
        var pending = new Queue<int>([node]);
        while (pending.TryDequeue(out int from))
        {
            for (int other = First(relation, from); other >= 0; other = Next(relation, from, other))
            {
                if (!reached.Add(other))
                    continue;
                yield return other;
                if (through(other))
                    pending.Enqueue(other);
            }
        }
    }

    /// <summary>The result that a test has had at a node, if any.</summary>
    protected bool? Recall(int test, int node) => known[test]?[node];

    /// <summary>Keeps the result of a test at a node, and returns it.</summary>
    protected bool Remember(int test, int node, bool result)
    {
        (known[test] ??= new bool?[index.Count])[node] = result;
        return result;
    }

    /// <summary>Keeps a match unless it is known. Returns true if its node can have no other, for want of names.</summary>
    protected bool Accept(params int[] nodes)
    {
        Step();

        // A name gives the same leaf for a word as for its tag, so they make one match.
        for (int i = 1; i < nodes.Length; i++)
            nodes[i] = index.TagOrSelf(nodes[i]);
        if (seen.Add(nodes))
            matches.Add(nodes);
        if (nodes.Length > 1 && matches.Count > MaxMatches)
            throw new TreePatternException($"the pattern has more than {MaxMatches} matches in one tree: name fewer nodes");
        return nodes.Length == 1;
    }

    /// <summary>Counts one unit of work against the limit.</summary>
    protected void Step()
    {
        Cancellation.ThrowIfCancellationRequested();
        if (++Steps > MaxSteps)
            throw new TreePatternException($"the pattern takes more than {MaxSteps} steps on one tree: make it simpler");
    }

    private sealed class SameNodes : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] nodes) => nodes.Aggregate(0, HashCode.Combine);
    }
}
