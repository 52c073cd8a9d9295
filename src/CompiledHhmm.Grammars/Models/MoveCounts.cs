namespace CompiledHhmm.Grammars.Models;

/// <summary>
/// What a counted model adds to its grammar: how often each fork and each join decision was made in a treebank. Categories
/// and rules are named by index, and <see cref="Rule.None"/> stands for no rule. The empty store awaits the root at depth 0.
/// </summary>
internal sealed record MoveCounts(IReadOnlyList<ForkCount> Forks, IReadOnlyList<JoinCount> Joins)
{
    /// <summary>The same counts for a grammar whose rules have other numbers.</summary>
    public MoveCounts Renumbered(int[] rules)
    {
        return new(
            [.. Forks.Select(fork => fork with { WordRule = New(fork.WordRule) })],
            [.. Joins.Select(join =>
                join with { UnaryParent = New(join.UnaryParent), UnaryChild = New(join.UnaryChild), Rule = New(join.Rule) })]);

        int New(int rule) => rule == Rule.None ? rule : rules[rule];
    }
}

/// <summary>A word's tag and its fork decision, after a store.</summary>
/// <param name="Depth">The depth of the store.</param>
/// <param name="Awaited">The category that its deepest sign awaits.</param>
/// <param name="Tag">The tag.</param>
/// <param name="Forks">Whether the word is a sign of its own (F+), and not the awaited one (F-).</param>
/// <param name="WordRule">Without a fork, the unary rule from the awaited category down to the tag.</param>
/// <param name="Count">How often that happened.</param>
internal readonly record struct ForkCount(int Depth, int Awaited, int Tag, bool Forks, int WordRule, int Count);

/// <summary>The join decision for a complete sign below a store.</summary>
/// <param name="Depth">The depth of the store.</param>
/// <param name="Active">The active category of its deepest sign.</param>
/// <param name="Awaited">The category that this sign awaits.</param>
/// <param name="Sign">The complete sign: a tag, or what was an active sign.</param>
/// <param name="Joins">Whether it is the left child of the awaited category (L+), and begins no new active sign (L-).</param>
/// <param name="UnaryParent">The unary rule over the complete sign.</param>
/// <param name="UnaryChild">With a join, the unary rule from the awaited category down to the parent.</param>
/// <param name="Rule">The binary rule, whose right child is awaited next. Without one, the sentence has ended.</param>
/// <param name="Count">How often that happened.</param>
internal readonly record struct JoinCount(
    int Depth, int Active, int Awaited, int Sign, bool Joins, int UnaryParent, int UnaryChild, int Rule, int Count);
