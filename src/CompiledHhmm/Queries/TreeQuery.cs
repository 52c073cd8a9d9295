using System.Text.RegularExpressions;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Queries;

namespace CompiledHhmm;

/// <summary>A pattern in Tregex notation, read at run time. It is immutable, and all threads may share it.</summary>
/// <remarks>A search sees nothing above the tree that it is given. A word that matches is given as its leaf.</remarks>
public sealed class TreeQuery
{
    private readonly string text;
    private readonly ParsedPattern syntax, withoutNames;
    private readonly Dictionary<string, Regex> expressions;

    /// <summary>Reads a pattern.</summary>
    /// <param name="pattern">A pattern such as <c>NP &lt; (PP=place &lt;# in)</c>.</param>
    /// <exception cref="TreePatternException">The pattern has a fault.</exception>
    public TreeQuery(string pattern)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        try
        {
            (text, syntax, withoutNames) = (pattern, PatternReader.Read(pattern), PatternReader.Read(pattern, wanted: []));
        }
        catch (PatternFault fault)
        {
            throw new TreePatternException(fault.Message, fault.Offset + 1);
        }

        expressions = syntax.Nodes.SelectMany(node => node.Labels).Where(label => label.Kind == LabelKind.Expression)
            .Select(label => label.Text).Distinct().ToDictionary(expression => expression, TreeSearch.Expression);
        Names = [.. syntax.Names];
    }

    /// <summary>The names that the pattern gives to nodes.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>Whether any node matches.</summary>
    /// <param name="tree">The tree to search.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="TreePatternException">The search passes a limit.</exception>
    public bool IsMatch(Tree tree, CancellationToken cancellation = default) =>
        Search(tree, withNames: false, cancellation).IsMatch();

    /// <summary>The nodes that match, each once, parents first and from left to right.</summary>
    /// <param name="tree">The tree to search.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="TreePatternException">The search passes a limit.</exception>
    public IReadOnlyList<Tree> Find(Tree tree, CancellationToken cancellation = default) =>
        Search(tree, withNames: false, cancellation).Matches(nodes => nodes[0]!);

    /// <summary>The matches. A node has one for each different way to choose its named nodes.</summary>
    /// <param name="tree">The tree to search.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="TreePatternException">The search passes a limit.</exception>
    public IReadOnlyList<TreeMatch> Matches(Tree tree, CancellationToken cancellation = default) =>
        Search(tree, withNames: true, cancellation).Matches(nodes => new TreeMatch(Names, nodes));

    /// <summary>The pattern as it was written.</summary>
    public override string ToString() => text;

    internal TreeSearch Search(Tree tree, bool withNames, CancellationToken cancellation = default) =>
        new PatternMatcher(withNames ? syntax : withoutNames, expressions, tree) { Cancellation = cancellation };
}
