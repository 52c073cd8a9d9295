using System.Runtime.CompilerServices;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>
/// Splits a sentence at its blanks and looks up each word. Most are plain letters or digits, and the rest go to
/// <see cref="MarkedWords"/>.
/// </summary>
internal static class Scanner
{
    public static void Scan(Sentence sentence)
    {
        char[] text = sentence.Text, keys = sentence.Keys;
        var vocabulary = sentence.Vocabulary;
        bool followsMark = false;
        for (int at = 0, length = sentence.Length; at < length && !sentence.IsTooLong; at++)
        {
            // A blank follows the text, so these loops end.
            int start = at;
            for (int small; (uint)((small = text[at] | ' ') - 'a') <= 'z' - 'a'; at++)
                keys[at] = (char)small;
            bool isNumber = at == start;
            for (; isNumber && ((uint)(text[at] - '0') <= 9 || (text[at] == '.' && (uint)(text[at + 1] - '0') <= 9)); at++)
                keys[at] = text[at];

            if (text[at] != ' ')
            {
                at = MarkedWords.Scan(sentence, start, followsMark, out bool endsInMark);
                followsMark = endsInMark;
            }
            else if (at > start)
            {
                Add(sentence, start, at, at - start, vocabulary.Find(new ReadOnlySpan<char>(keys, start, at - start)))
                    .FollowsMark = followsMark;
                followsMark = false;
            }
        }

        if ((vocabulary.Traits & GrammarTraits.Homographs) != 0)
            Respelling.ChooseHomographs(sentence);
        if (vocabulary.Skipped.Length > 0)
            MarkSkipped(sentence);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Piece Add(Sentence sentence, int start, int end, int keyLength, int word)
    {
        ref var piece = ref sentence.Pieces[sentence.Count];
        piece = new Piece { Start = start, End = end, KeyStart = start, KeyLength = keyLength, Word = word };
        if (sentence.Count < Sentence.MostPieces)
            sentence.Count++;
        else
            sentence.IsTooLong = true;
        return ref piece;
    }

    private static void MarkSkipped(Sentence sentence)
    {
        var pieces = sentence.Pieces;
        foreach (int[] words in sentence.Vocabulary.Skipped)
        {
            for (int start = 0; start + words.Length <= sentence.Count; start++)
            {
                int matched = 0;
                while (matched < words.Length && pieces[start + matched].Word == words[matched])
                    matched++;
                if (matched == words.Length && start + matched > pieces[start].SkipEnd)
                    pieces[start].SkipEnd = start + matched;
            }
        }
    }
}
