namespace CompiledHhmm.Training.Transforms;

/// <summary>Lets a head take a neighbour, again and again. The pair is a projection of the head, and is named for it.</summary>
/// <param name="Parents">The phrases that the rule is for. Patterns are alternatives, and <c>*</c> matches any ending.</param>
/// <param name="Left">The left one of the pair.</param>
/// <param name="Right">The right one of the pair.</param>
/// <param name="Head">Which of the two is the head.</param>
/// <param name="AtEdge">Whether the head must be the phrase's outermost child on its side.</param>
/// <param name="Projection">The pair's category, where that is not the head's.</param>
internal sealed record HeadRule(
    string Parents, string Left, string Right, Side Head, bool AtEdge = false, string? Projection = null)
{
    /// <summary>Stands for the category of the phrase itself.</summary>
    private const string Parent = "=";

    private const string Modifier = "ADVP|RB*|PP";

    /// <summary>The rules of Schuler et al. (2010, appendix A), in the order in which they apply.</summary>
    public static IReadOnlyList<HeadRule> All { get; } =
    [
        new("NP|WHNP", "*", "NN*", Side.Right),
        new("NP", "NN*|NP", "PP|S|VP|WHSBAR", Side.Left, AtEdge: true),
        new("VP|SQ", "VB*|BES", "*", Side.Left),
        new("VP", Modifier, "VB*|VP", Side.Right, AtEdge: true),
        new("ADJP*", "RB*", "JJ*", Side.Right),
        new("ADJP", "JJ*|ADJP", "PP|S", Side.Left, AtEdge: true),
        new("ADVP", "RB*", "RB*", Side.Right),
        new("ADVP", "RB*|ADVP", "PP|S", Side.Left, AtEdge: true),
        new("PP|SBAR", "IN|TO", "*", Side.Left),
        new("PP", "ADVP|RB|PP", "PP", Side.Right, AtEdge: true),

        // The paper lists the next two the other way round. In this order one pass also finds "she [never left]".
        new("S*", Modifier, "VB*|VP", Side.Right),
        new("S*", "NP", "VP", Side.Right, Projection: "S"),
        new("S*", Modifier, Parent, Side.Right),
        new("S*", Parent, Modifier, Side.Left),
    ];

    public bool IsFor(string parent) => Matches(Parents, parent, parent);

    public bool Joins(string parent, string left, string right) => Matches(Left, left, parent) && Matches(Right, right, parent);

    /// <summary>Punctuation and empty elements, whose categories start with no letter, match nothing.</summary>
    private static bool Matches(ReadOnlySpan<char> pattern, string category, string parent)
    {
        foreach (var range in pattern.Split('|'))
        {
            bool matches = pattern[range] switch
            {
                Parent => category == parent,
                [.. var start, '*'] => category.AsSpan().StartsWith(start) && category is [>= 'A' and <= 'Z', ..],
                var whole => whole.SequenceEqual(category),
            };
            if (matches)
                return true;
        }

        return false;
    }
}

internal enum Side { Left, Right }
