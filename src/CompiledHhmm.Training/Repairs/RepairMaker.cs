using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Repairs;

/// <summary>
/// Makes repairs in fluent trees by Levelt's rule. The speaker starts a phrase, breaks off, may retrace some words, and
/// says a phrase of the same category. A tree that has a repair already, or no phrase to suit, gives null.
/// </summary>
internal sealed class RepairMaker(IReadOnlyList<Tree> speech, Random random)
{
    private const int LongestStart = 4;

    private static readonly string[] Pauses = ["", "-", "-", "--", "--", ",", ",", ", uh ,", "um"];

    private static readonly string[] CorrectingTerms =
    [
        ", I mean", ", I mean ,", ", uh , I mean ,", "-- I mean", ", no ,", "-- no ,", ", no , wait ,", ", sorry ,",
        ", I 'm sorry ,", ", or rather", ", excuse me ,", ", no , make that",
    ];

    private readonly Dictionary<string, Tree[]> byCategory = Group(speech, Category), byShape = Group(speech, Shape);

    /// <summary>
    /// The broken phrase is the start of the very phrase that follows, the start of another of its category,
    /// or one that a speaker really left unfinished (<c>-UNF</c>).
    /// </summary>
    public AnnotatedSentence? FalseStart(Tree tree)
    {
        if (Alteration(tree, _ => true) is not { } alteration)
            return null;

        int kind = random.Next(3);
        string key = PlainTree.Category(alteration.Label) + (kind == 1 ? "-UNF" : "");
        var phrase = kind == 0 ? alteration : Any(byCategory.GetValueOrDefault(key, [alteration]));
        int length = FluentTree.IsUnfinished(phrase) ? Repair.LongestReparandum : 1 + random.Next(LongestStart);
        string[] words = [.. Words(phrase).Take(length).Select(leaf => leaf.Text)];
        if (words[^1].Length > 3 && words[^1].All(char.IsLetter) && random.Next(8) == 0)
            words[^1] = words[^1][..random.Next(1, words[^1].Length - 1)] + "-";
        return Splice(tree, alteration, words, retraced: random.Next(4), Any(Pauses));
    }

    /// <summary>The first words of a phrase that opens with a function word, twice: "she was, she was going".</summary>
    public AnnotatedSentence? Repetition(Tree tree)
    {
        var alteration = Alteration(tree, phrase =>
            Words(phrase).Take(2).ToArray() is [{ Label: "PRP" or "PRP$" or "DT" or "IN" or "TO" or "EX" or ['W', ..] }, _]);
        if (alteration is null)
            return null;
        var words = Words(alteration).SkipLast(1).Take(1 + random.Next(3)).Select(leaf => leaf.Text);
        return Splice(tree, alteration, words, retraced: 0, Any(["", "", ",", ",", "..."]));
    }

    /// <summary>A wrong name, thing, number or quality, and then an editing term: "to Boston, I mean, to Denver".</summary>
    public AnnotatedSentence? Correction(Tree tree)
    {
        var alteration = Alteration(tree, phrase =>
            Words(phrase).ToArray() is { Length: <= 2 } and [.., { Label: ['N', 'N', ..] or "JJ" or "CD" }]);
        if (alteration is null || !byShape.TryGetValue(Shape(alteration), out var others))
            return null;

        // Retraced words show where the correction starts, so that a mere pause may do for a term.
        int retraced = random.Next(3);
        string between = retraced > 0 && random.Next(5) == 0 ? Any([", uh ,", ", um ,", "--"]) : Any(CorrectingTerms);
        return Splice(tree, alteration, Words(Any(others)).Select(leaf => leaf.Text), retraced, between);
    }

    private static string Category(Tree phrase) =>
        PlainTree.Category(phrase.Label) + (FluentTree.IsUnfinished(phrase) ? "-UNF" : "");

    private static string Shape(Tree phrase) => string.Join(' ', Words(phrase).Take(LongestStart).Select(leaf => leaf.Label));

    private static Dictionary<string, Tree[]> Group(IEnumerable<Tree> trees, Func<Tree, string> key) =>
        trees.SelectMany(Phrases).GroupBy(key).ToDictionary(group => group.Key, group => group.ToArray());

    private static IEnumerable<Tree> Phrases(Tree tree) => tree.Nodes().Skip(1).Where(phrase => Words(phrase).Any());

    private static IEnumerable<Tree> Spoken(Tree phrase) => phrase.Leaves().Where(leaf => leaf.Label != PlainTree.EmptyElement);

    private static IEnumerable<Tree> Words(Tree phrase) => Spoken(phrase).Where(leaf => Cues.IsWord(leaf.Text));

    private static AnnotatedSentence Splice(Tree tree, Tree alteration, IEnumerable<string> broken, int retraced, string between)
    {
        var said = AnnotatedSentence.Of(tree).Tokens;
        int at = Spoken(tree).ToList().IndexOf(Words(alteration).First()), start = at;
        while (start > Math.Max(0, at - retraced) && Cues.IsWord(said[start - 1].Text))
            start--;

        return new AnnotatedSentence(
        [
            .. said[..start],
            .. said[start..at].Select(token => token.Text).Concat(broken).Select(word => new Said(word, Reparandum: tree)),
            .. between.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(token => new Said(token, IsAside: true)),
            .. said[start..],
        ]);
    }

    private Tree? Alteration(Tree tree, Func<Tree, bool> suits) =>
        !tree.Nodes().Any(FluentTree.IsEdited) && Phrases(tree).Where(suits).ToArray() is [_, ..] choices ? Any(choices) : null;

    private T Any<T>(T[] choices) => choices[random.Next(choices.Length)];
}
