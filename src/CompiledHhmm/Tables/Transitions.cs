using System.Collections;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Tables;

/// <summary>A rule as seen from one of its categories: the category at its other end, and its mean weight.</summary>
internal readonly record struct Option(int Rule, int Category, float Weight);

/// <summary>The bounded right-corner model: what may begin an awaited sign, and what a complete sign may join.</summary>
internal sealed class Transitions
{
    private readonly Lazy<VectorArray> fit, fork, emitting, leftProgeny, firstWord;
    private readonly Lazy<JoinTable> joins;
    private readonly GrammarSizes sizes;
    private readonly BitArray raises;

    public Transitions(TableSource source, GrammarSizes sizes, TableRule[] rules)
    {
        this.sizes = sizes;
        Layout = source.Read<CategoryLayout>(TableName.Layout);
        Priors = source.ReadVectors(TableName.Priors);
        Start = source.ReadVectors(TableName.Start);
        leftProgeny = new(() => source.ReadVectors(TableName.LeftProgeny));
        firstWord = new(() => source.ReadVectors(TableName.FirstWord));
        fit = new(() => source.ReadVectors(TableName.Fit));
        emitting = new(() => source.ReadVectors(TableName.Emitting));
        fork = new(() => source.ReadVectors(TableName.Fork));

        float[] weights = source.Read<float>(TableName.Joins);
        joins = new(() => new JoinTable(rules, weights, Layout));
        bool[] branches = new bool[Layout.Length];
        foreach (var rule in rules)
            branches[rule.Parent] |= !rule.IsUnary;

        raises = new BitArray(Layout.Length * Layout.Length);
        (UnaryParents, UnaryChildren) = (new Option[Layout.Length][], new Option[Layout.Length][]);
        for (int category = 0; category < Layout.Length; category++)
            UnaryParents[category] = UnaryChildren[category] = [];
        for (int index = 0; index < rules.Length; index++)
        {
            if (rules[index] is not { IsUnary: true, Parent: var parent, Right: var child })
                continue;
            raises[child * Layout.Length + parent] = true;
            UnaryParents[child] = [.. UnaryParents[child], new Option(index, parent, weights[index])];
            if (branches[child])
                UnaryChildren[parent] = [.. UnaryChildren[parent], new Option(index, child, weights[index])];
        }
    }

    public CategoryLayout[] Layout { get; }

    /// <summary>For each category, the share of each state.</summary>
    public VectorArray Priors { get; }

    /// <summary>The context of the first word, followed by its weights for tags.</summary>
    public VectorArray Start { get; }

    /// <summary>For each depth and awaited state, a context.</summary>
    public VectorArray LeftProgeny => leftProgeny.Value;

    /// <summary>For each depth and awaited state, the weights of the tags that may begin it or be all of it.</summary>
    public VectorArray Fork => fork.Value;

    /// <summary>For each category, the probability that each state emits a word.</summary>
    public VectorArray Emitting => emitting.Value;

    /// <summary>For each state of a tag, its weight as the first word of each awaited state.</summary>
    public VectorArray FirstWord => firstWord.Value;

    /// <summary>For each depth, the probability that each awaited state stays within the bound.</summary>
    public VectorArray Fit => fit.Value;

    public JoinTable Joins => joins.Value;

    /// <summary>By child, the unary rules.</summary>
    public Option[][] UnaryParents { get; }

    /// <summary>By parent, the unary rules whose child can branch.</summary>
    public Option[][] UnaryChildren { get; }

    /// <summary>The unary rules from a parent down to a child. They differ in their chains.</summary>
    public ReadOnlySpan<Option> Between(int child, int parent)
    {
        // Most pairs have none, which one bit tells. The rules are sorted by parent.
        if (!raises[child * Layout.Length + parent])
            return [];
        var options = UnaryParents[child].AsSpan();
        int start = 0, end;
        while (options[start].Category != parent)
            start++;
        for (end = start + 1; end < options.Length && options[end].Category == parent;)
            end++;
        return options[start..end];
    }

    /// <summary>The first row of an awaited category in the left-progeny and fork tables.</summary>
    public int Row(int depth, int awaited) => (depth - 1) * sizes.ProgenyRows + Layout[awaited].ProgenyRow;

    public ref StateVector FitOf(int depth, int awaited) => ref Fit[(depth - 1) * sizes.WordVectors].From(Layout[awaited].InWord);
}
