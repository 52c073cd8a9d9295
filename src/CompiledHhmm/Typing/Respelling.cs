using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Words;

namespace CompiledHhmm.Typing;

/// <summary>
/// A word of the grammar that some pieces spell in another way. It counts only if the sentence fails as it stands.
/// </summary>
internal readonly record struct Respelling(int Start, int End, int Word)
{
    private const int MostParts = 4;

    /// <summary>
    /// Among the words of one key, the one spelt as typed comes first, and then one that differs only in capitals.
    /// </summary>
    public static void ChooseHomographs(Sentence sentence)
    {
        var table = sentence.Vocabulary.Table;
        for (int index = 0; index < sentence.Count; index++)
        {
            ref var piece = ref sentence.Pieces[index];
            if (piece.Word == Vocabulary.Unlisted || table.Homographs(piece.Word) is not [_, _, ..] words)
                continue;
            string typed = WordForm.Compose(sentence.Spelling(index, index + 1).ToString());
            piece.Word = words.MinBy(word =>
                table.Names[word] == typed ? 0 : WordForm.Of(table.Names[word]).Form == WordForm.Of(typed).Form ? 1 : 2);
        }
    }

    /// <summary>All of a sentence's other spellings, or null if it has none.</summary>
    public static List<Respelling>? All(Sentence sentence)
    {
        List<Respelling>? found = null;
        var vocabulary = sentence.Vocabulary;
        Span<char> key = stackalloc char[128];
        for (int start = 0; start < sentence.Count; start++)
        {
            int own = sentence.Pieces[start].Word;
            if ((vocabulary.Traits & GrammarTraits.Homographs) != 0 && own != Vocabulary.Unlisted)
            {
                foreach (int word in vocabulary.Table.Homographs(own))
                    Add(start, start + 1, word);
            }

            if ((vocabulary.Traits & (GrammarTraits.Numerals | GrammarTraits.Compounds)) == 0)
                continue;
            if (sentence.Key(start) is { Length: > 0 and < 3 } digits && char.IsAsciiDigit(digits[0]))
                Add(start, start + 1, vocabulary.Find(key[..NameKey.WriteClosed(digits, key)]));
            for (int end = start + 1, length = 0; end <= Math.Min(sentence.Count, start + MostParts); end++)
            {
                if ((end > start + 1 && sentence.Pieces[end - 1].FollowsMark) || !sentence.Key(end - 1).TryCopyTo(key[length..]))
                    break;
                length += sentence.Key(end - 1).Length;
                if (NumberWords.Value(key[..length]) is >= 0 and var number)
                    Add(start, end, vocabulary.Find(number.ToString(CultureInfo.InvariantCulture)));
                int compound = end > start + 1 ? vocabulary.Find(key[..length]) : Vocabulary.Unlisted;
                if (compound != Vocabulary.Unlisted && vocabulary.Table.Names[compound].Contains('-'))
                    Add(start, end, compound);
            }
        }

        return found;

        void Add(int start, int end, int word)
        {
            if (word != Vocabulary.Unlisted && word != sentence.Pieces[start].Word)
                (found ??= []).Add(new(start, end, word));
        }
    }
}
