using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Repairs;

/// <summary>A token, with what its treebank says of it.</summary>
/// <param name="Text">The token.</param>
/// <param name="Reparandum">The outermost <c>EDITED</c> phrase over it, if there is one.</param>
/// <param name="IsAside">Whether it is in an interjection or a parenthetical, as editing terms are.</param>
internal readonly record struct Said(string Text, Tree? Reparandum = null, bool IsAside = false);

/// <summary>A sentence whose repairs are known.</summary>
internal sealed class AnnotatedSentence(Said[] tokens)
{
    public Said[] Tokens => tokens;

    public bool HasRepair => tokens.Any(token => token.Reparandum is not null);

    public static AnnotatedSentence Of(Tree tree) => new([.. Read(tree, default)]);

    /// <summary>As a recogniser would write it: in small letters, with no punctuation, and no hyphen on a cut-off word.</summary>
    public AnnotatedSentence Recognised() =>
        new([.. tokens.Where(token => Cues.IsWord(token.Text)).Select(token => token with { Text = Cues.Form(token.Text) })]);

    /// <summary>Every token keeps its place, even one of invisible characters alone, which the tokeniser would drop.</summary>
    public HeardSentence Hear()
    {
        var spaced = new Token[tokens.Length];
        for (int place = 0; place < spaced.Length; place++)
        {
            string text = Tokenizer.SplitAtWhiteSpace(tokens[place].Text) is [var trimmed] ? trimmed.Text : tokens[place].Text;
            spaced[place] = new Token(text, place == 0 ? 0 : spaced[place - 1].End + 1);
        }

        return new(spaced);
    }

    /// <summary>The hashes of the words that the speaker meant.</summary>
    public int[] Meant() =>
    [
        .. tokens.Where(token => token.Reparandum is null && Cues.IsWord(token.Text) && !Fillers.English.Contains(token.Text))
            .Select(token => Features.Hash(Cues.Form(token.Text))),
    ];

    /// <summary>The repairs among the words that <see cref="Hear"/> gave.</summary>
    public IEnumerable<Repair> Repairs(HeardSentence words)
    {
        Said At(int word) => tokens[words.PlaceOf(word)];
        bool IsEditingTerm(int word) => At(word) is { IsAside: true, Reparandum: null };

        foreach (var reparandum in Enumerable.Range(0, words.Length).GroupBy(word => At(word).Reparandum))
        {
            int end = reparandum.Last() + 1;
            var alterations = Repair.Alterations(words, end).Where(next => Enumerable.Range(end, next - end).All(IsEditingTerm));
            if (reparandum.Key is not null)
                yield return new Repair(reparandum.First(), end, alterations.LastOrDefault(end));
        }
    }

    private static IEnumerable<Said> Read(Tree tree, Said above)
    {
        if (tree.Token is { } token)
            return tree.Label == PlainTree.EmptyElement ? [] : [above with { Text = token.Text }];

        var within = above with
        {
            Reparandum = above.Reparandum ?? (FluentTree.IsEdited(tree) ? tree : null),
            IsAside = above.IsAside || PlainTree.Category(tree.Label) is "INTJ" or "PRN",
        };
        return tree.Children.SelectMany(child => Read(child, within));
    }
}
