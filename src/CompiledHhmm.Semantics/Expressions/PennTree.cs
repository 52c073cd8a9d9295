using CompiledHhmm.Semantics.Universal.Words;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>Makes an elementary tree an ordinary Penn tree: each word gets a tag, and each site a stand-in.</summary>
internal static class PennTree
{
    /// <summary>The stand-ins for a substitution site and a foot. No anchor can be spelled so.</summary>
    public const string Site = " !", Foot = " *";

    public static Tree Of(Tree elementary, Line line) => elementary.Fold<Tree>((node, children) =>
    {
        if (node is { Label: "", Token: { } bare })
            return Leaf(TagOf(Lemmatizer.Normalise(bare.Text), node), bare.Text);
        string label = LabelOf(node, line);
        return node.IsSite() ? StandIn(label, node.IsFoot() ? Foot : Site)
            : node.Token is not { } word ? new Tree(label, children)
            : Labels.Of(label).IsTag() ? Leaf(label, word.Text)
            : StandIn(label, word.Text);
    });

    /// <summary>A node's Penn label. The paper's one-letter tags stand for the plainest of their kind.</summary>
    public static string LabelOf(Tree node, Line line) => node.BareLabel() switch
    {
        "V" => "VB",
        "N" => "NN",
        "A" => "JJ",
        "D" => "DT",
        "P" => "IN",
        var label when Labels.Of(label) != Label.Unknown => label,
        var label => throw line.Refuse($"{Excerpt.Quoted(label)} is not a label of the Penn Treebank, such as VP, NP, VB or NN"),
    };

    public static bool IsParticle(string word) => word is
        "about" or "across" or "ahead" or "along" or "apart" or "around" or "aside" or "away" or "back" or "by" or "down"
        or "forth" or "forward" or "in" or "off" or "on" or "out" or "over" or "round" or "through" or "together" or "up";

    public static bool IsPreposition(string word) => IsParticle(word) || word is
        "after" or "against" or "as" or "at" or "before" or "behind" or "between" or "for" or "from" or "into" or "like" or "of"
        or "onto" or "to" or "toward" or "towards" or "under" or "upon" or "with" or "within" or "without";

    public static bool IsArticle(string word) => word is "the" or "a" or "an";

    private static string TagOf(string word, Tree leaf) => leaf.Parent!.Label switch
    {
        "VP" when leaf == leaf.Parent.Children[0] => "VB",
        var phrase when IsPreposition(word) => phrase == "VP" ? "RP" : "IN",
        _ => IsArticle(word) ? "DT" : "NN",
    };

    /// <summary>The least tree with a given label and head word.</summary>
    private static Tree StandIn(string label, string word) => Labels.Of(label) switch
    {
        var tag when tag.IsTag() => Leaf(label, word),
        Label.VP => new(label, [Leaf("VB", word)]),
        >= Label.S and <= Label.SBAR => new(label, [StandIn("VP", word)]),
        Label.PP => new(label, [Leaf("IN", word)]),
        Label.PRT => new(label, [Leaf("RP", word)]),
        Label.ADJP => new(label, [Leaf("JJ", word)]),
        Label.ADVP => new(label, [Leaf("RB", word)]),
        _ => new(label, [Leaf("NN", word)]),
    };

    private static Tree Leaf(string tag, string word) => new(tag, new Token(word, 0));
}
