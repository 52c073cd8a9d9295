using System.Text.RegularExpressions;

namespace CompiledHhmm.Training.SelfTraining;

/// <summary>
/// What is known of English trees with Penn labels, and of the ways in which treebanks and raw text fall short.
/// </summary>
internal static partial class EnglishTrees
{
    private const int LongestHeadline = 16;

    /// <summary>Mends the tags that are wrong by rule: numerals as nouns, sums of money, and "is", "has" and "does".</summary>
    public static Tree CorrectTags(Tree tree)
    {
        string previous = "";
        return tree.Fold<Tree>((node, children) =>
        {
            if (node.Token is not { Text: var word })
                return node.With(node.Label, children);
            string tag = node.Label switch
            {
                "NN" or "NNP" when Numeral().IsMatch(word) => "CD",
                "NN" or "NNP" or "NNS" or "JJ" when previous == "$" && char.IsAsciiDigit(word[0]) => "CD",
                "VBP" when word.ToLowerInvariant() is "is" or "has" or "does" => "VBZ",
                var given => given,
            };
            return node.With(previous = tag, children);
        });
    }

    /// <summary>
    /// Whether a parser's tree is free of what English does not allow: a verb phrase without a verb, a finite one that modifies
    /// a noun, or two finite ones side by side. A parser makes these where it has misread a word.
    /// </summary>
    public static bool IsWellFormed(Tree tree) => tree.Nodes().All(node => node.Label switch
    {
        "VP" => node.Children.Any(child => child.Label is ['V', ..] or "MD" or "TO"),
        "NP" => !node.Children.Any(IsFinite),
        "S" => node.Children.Count(IsFinite) < 2,
        _ => true,
    });

    /// <summary>
    /// The tree's first short clause in the simple present, as a headline: without its articles and its stop. Books and papers
    /// have no headlines, and such verbs look like plural nouns.
    /// </summary>
    public static Tree? Headline(Tree tree) => tree.Find("S").FirstOrDefault(clause =>
        clause.Children is [{ Label: "NP" } subject, { Label: "VP", Children: [{ Label: "VBZ", Token: { } verb }, ..] }, ..]
        && clause.Tokens.Count() <= LongestHeadline && subject.Children[0].Label is not ("PRP" or "EX")
        && verb.Text is not ("is" or "has" or "does" or "'s" or "’s")) is { } found
            ? tree.With(tree.Label, [WithoutArticles(found.With("S", [found.Children[0], found.Children[1]]))])
            : null;

    /// <summary>The tree without "a", "an" and "the", as in headlines and typed commands.</summary>
    public static Tree WithoutArticles(Tree tree) => tree.Fold<Tree>((node, children) => node.With(node.Label,
        children is [{ Label: "DT", Token.Text: "a" or "an" or "the" or "A" or "An" or "The" }, { Token: not null }, ..]
            ? children[1..]
            : children));

    /// <summary>
    /// The tree's first infinitive as a command of its own: "We hope to see it." gives "See it.". Published prose has few
    /// commands, so without these a verb that can also be a noun is hardly ever seen to begin a sentence.
    /// </summary>
    public static Tree? Imperative(Tree tree)
    {
        var phrase = tree.Find("VP").Where(phrase => phrase.Children is [{ Label: "TO" }, { Label: "VP" }])
            .Select(phrase => phrase.Children[1])
            .FirstOrDefault(phrase => phrase.Children is [{ Label: "VB", Token: not null }, { Label: "NP" or "PRT" }, ..]);
        if (phrase is null)
            return null;

        string verb = phrase.Children[0].Token!.Value.Text;
        var capitalised = new Tree("VB", new Token(char.ToUpperInvariant(verb[0]) + verb[1..], 0));
        var command = phrase.With("VP", [capitalised, .. phrase.Children.Skip(1)]);
        return tree.With(tree.Label, [new Tree("S", [command, new Tree(".", new Token(".", 0))])]);
    }

    /// <summary>The tree as it is typed in a hurry, with "m" for "'m" and "nt" for "n't".</summary>
    public static Tree WithoutApostrophes(Tree tree) => tree.Fold<Tree>((node, children) =>
        node.Token is { Text: var word } && word.Any(char.IsLetter)
            ? new Tree(node.Label, new Token(word.Replace("'", "").Replace("’", ""), 0))
            : node.With(node.Label, children));

    private static bool IsFinite(Tree phrase) => phrase.Label == "VP"
        && phrase.Children.FirstOrDefault(child => child.Label is ['V', ..] or "MD" or "TO") is { } head
        && (head.Label is "VBD" or "VBZ" or "VBP" or "MD" || IsFinite(head));

    [GeneratedRegex("^[0-9]+([.,:][0-9]+)*$")]
    private static partial Regex Numeral();
}
