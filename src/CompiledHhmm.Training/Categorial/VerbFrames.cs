using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

/// <summary>
/// Lets the forms of a regular verb share their arguments. A category holds both a form and a frame, so a lexicon that has seen
/// "persuade him to go" would otherwise not allow "persuaded him to go".
/// </summary>
internal static class VerbFrames
{
    private const int LeastCount = 2, MostWords = 12;

    private static readonly string[] Endings = ["ing", "ed", "es", "s", "e"];

    /// <summary>For each word that lacks a frame of its stem, a short tree with that word in a fitting place.</summary>
    public static IEnumerable<Tree> MissingFrom(IReadOnlyList<Tree> trees)
    {
        Verb[] verbs = [.. trees.SelectMany(tree => tree.Leaves().Where(IsVerb), (tree, leaf) => new Verb(tree, leaf))];
        var seen = verbs.Select(verb => (verb.Word, verb.Leaf.Label)).ToHashSet();
        var places = verbs.Where(verb => !verb.Tree.Leaves().Skip(MostWords).Any()).GroupBy(verb => verb.Leaf.Label)
            .ToDictionary(category => category.Key, category => new Queue<Verb>(category));
        var wanted =
            from stem in verbs.GroupBy(verb => Stem(verb.Word))
            from frame in stem.Where(verb => verb.Form != 'P').GroupBy(verb => verb.Leaf.Label[1..])
            where frame.Count() >= LeastCount && frame.Key is not ("-aN" or "-aN-bN")
            from verb in stem
            from form in verb.Word.EndsWith("ed", StringComparison.Ordinal) ? "VL" : $"{verb.Form}"
            where form != 'P'
            select (verb.Word, Label: form + frame.Key);
        foreach (var (word, label) in wanted.Where(seen.Add))
        {
            if (!places.TryGetValue(label, out var queue))
                continue;
            var place = queue.Dequeue();
            queue.Enqueue(place);
            yield return place.Tree.Fold<Tree>((node, children) =>
                node == place.Leaf ? new Tree(label, new Token(word, 0)) : node.With(node.Label, children));
        }
    }

    private static bool IsVerb(Tree leaf) =>
        Category.Of(leaf.Label) is { Primitive: "V" or "B" or "G" or "L" or "P", Arity: > 0 };

    /// <summary>A short word stays whole, which spares most irregular verbs.</summary>
    private static string Stem(string word) => Endings
        .Where(ending => word.Length > ending.Length + 2 && word.EndsWith(ending, StringComparison.Ordinal))
        .Select(ending => word[..^ending.Length]).FirstOrDefault(word);

    private sealed record Verb(Tree Tree, Tree Leaf)
    {
        public string Word { get; } = Leaf.Text.ToLowerInvariant();

        public char Form => Leaf.Label[0];
    }
}
