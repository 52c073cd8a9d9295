using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>Matches an entry's words side by side, which needs less of the parse to be right than its tree does.</summary>
internal static class FixedPhrase
{
    /// <param name="first">Where the entry should begin.</param>
    /// <param name="forms">Its anchors.</param>
    /// <param name="label">Its phrase label, or <see cref="Label.Unknown"/>.</param>
    public static Match? MatchAt(Word first, string[] forms, Label label)
    {
        List<Word> words = [], possessors = [];
        var word = first;
        for (int next = 0; next < forms.Length; word = word.Next)
        {
            if (word.Tag == Label.PossessivePRP && Anchor.IsPossessor(forms.AsSpan(next)))
            {
                possessors.Add(word);
                next += 2;
                continue;
            }

            var anchor = new Anchor(forms[next], label is Label.NP or Label.Unknown, IsVerb: next == 0 && label == Label.VP);
            string[] pieces = word.Form.Split('-');
            if (anchor.Matches(word))
                next++;
            else if (forms.AsSpan(next).StartsWith(pieces))
                next += pieces.Length;
            else if (word.Tag != Label.HYPH || next == 0 || word.Previous.Tag == Label.HYPH)
                return null;
            words.Add(word);
        }

        return words.Count > 1 && IsPhrase(words, label) ? new([.. words], [.. possessors]) : null;
    }

    /// <summary>Words hang together if those whose heads lie outside share one head, as in <c>ice cream van</c>.</summary>
    private static bool IsPhrase(List<Word> words, Label label)
    {
        var tops = words.FindAll(word => !word.Tag.IsPunctuation() && !words.Contains(word.Head!));
        bool hangTogether = tops.TrueForAll(word => word.Head == tops[0].Head);
        return label switch
        {
            // A user's bare words may be ones that the parser can make no sense of.
            Label.Unknown => true,
            Label.VP => hangTogether && words[0].Tag.IsVerb(),
            Label.NP => hangTogether && tops.Exists(word => word.Tag.IsNoun()) && (tops is [_] || tops.TrueForAll(IsInNoun)),
            _ => hangTogether,
        };
    }

    private static bool IsInNoun(Word word) =>
        word.Relation is Relation.Compound or Relation.Flat or Relation.Amod or Relation.Nummod;
}
