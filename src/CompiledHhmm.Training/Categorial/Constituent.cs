using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Categorial;

/// <summary>A node of a Penn tree with its label taken apart. A phrase without words is one silent leaf.</summary>
internal sealed class Constituent
{
    private static readonly string[] AdverbialTags = ["ADV", "TMP", "LOC", "MNR", "PRP", "DIR", "EXT", "VOC", "BNF", "ETC"];

    public Constituent(string label, IEnumerable<Constituent> children)
    {
        (Label, Children) = (label, [.. children]);
        foreach (var child in Children)
            child.Parent = this;
    }

    public string Label { get; }

    public IReadOnlyList<Constituent> Children { get; }

    public Constituent? Parent { get; private set; }

    public string[] FunctionTags { get; init; } = [];

    /// <summary>The number by which traces refer to it.</summary>
    public string? Index { get; init; }

    public Token? Word { get; init; }

    /// <summary>What a silent leaf holds, such as <c>*T*-1</c> or <c>0</c>.</summary>
    public string? Silence { get; init; }

    /// <summary>Whether its children are conjuncts and what separates them. It has the label of the first.</summary>
    public bool IsCoordination { get; init; }

    /// <summary>For a trace that becomes a gap, the phrase that fills it.</summary>
    public Constituent? Filler { get; set; }

    public bool IsFiller { get; set; }

    /// <summary>For the wh-word of a filler, whether it is relative or interrogative.</summary>
    public Operator Pronoun { get; set; }

    public bool IsSilent => Silence is not null;

    public bool IsMark => Word is not null && Category.IsMarkTag(Label);

    /// <summary>Whether it has words other than punctuation.</summary>
    public bool IsContent => !IsSilent && !IsMark;

    public bool IsVerb => Label is "MD" or "TO" or ['V', 'B', ..];

    public bool IsNoun => Label is "NML" or "NX" or "PRP" or "EX" or "ADD" or "FW" or ['N', 'N', ..];

    public bool IsNounPhrase => Label is "NP" or "WHNP" or "NML" or "NX" or "NAC";

    public bool IsConjunction => Label is "CC" or "CONJP" && !IsSilent;

    public bool IsClause => Label is "S" or "SQ" or "SINV" or "SBARQ";

    public bool IsAdverbial => FunctionTags.Any(AdverbialTags.Contains) && !Has("PRD");

    public bool IsPossessive => Children is [_, .., { Label: "POS", IsSilent: false }];

    public bool Has(string functionTag) => FunctionTags.Contains(functionTag);

    public IEnumerable<Constituent> SistersAhead() => Parent?.Children.TakeWhile(sister => sister != this) ?? [];

    public IEnumerable<Constituent> Leaves() => Children.Count == 0 ? [this] : Children.SelectMany(child => child.Leaves());

    /// <summary>Reads a tree, and regroups each phrase on the way up.</summary>
    public static Constituent Of(Tree tree)
    {
        string label = PlainTree.Category(tree.Label);
        string[] parts = tree.Label[label.Length..].Split('=')[0].Split('-', StringSplitOptions.RemoveEmptyEntries);
        Constituent[] children = [.. tree.Children.Select(Of)];
        bool isSilent = tree.Token is null ? children.All(child => child.IsSilent) : label == PlainTree.EmptyElement;
        string? trace = children.Select(child => child.Silence).OrderByDescending(Traces.IsMovement).FirstOrDefault();
        return new Constituent(label, isSilent ? [] : Regrouping.Of(label, children))
        {
            FunctionTags = [.. parts.Where(part => !char.IsAsciiDigit(part[0]))],
            Index = parts.FirstOrDefault(part => char.IsAsciiDigit(part[0])),
            Word = isSilent ? null : tree.Token,
            Silence = isSilent ? tree.Token?.Text ?? trace ?? "" : null,
        };
    }
}
