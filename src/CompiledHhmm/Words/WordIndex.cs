using System.Numerics;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Words;

/// <summary>Finds the form that stands for a word: the word itself, or else its unknown-word class.</summary>
internal sealed class WordIndex
{
    private const int LongestOnStack = 128;

    private readonly string text;
    private readonly int[] formStarts, entryStarts;
    private readonly LexicalEntry[] entries;

    /// <summary>An open hash table of forms plus 1, over one string: no object for each word, so it is built at once.</summary>
    private readonly int[] buckets;
    private readonly HandWrittenVocabulary? handWritten;
    private int[]? widestProfiles;

    public WordIndex(TableSource source, bool isHandWritten)
    {
        text = source.ReadText(TableName.Forms) + "\n";
        entryStarts = source.Read<int>(TableName.EntryStarts);
        entries = source.Read<LexicalEntry>(TableName.Entries);
        ProfileTags = source.Read<int>(TableName.ProfileTags);
        formStarts = new int[entryStarts.Length];
        buckets = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * formStarts.Length))];
        for (int form = 0; form < Count; form++)
        {
            formStarts[form + 1] = text.IndexOf('\n', formStarts[form]) + 1;
            Bucket(Spelling(form)) = form + 1;
        }

        handWritten = isHandWritten ? new(Enumerable.Range(0, Count).Select(form => Spelling(form).ToString())) : null;
    }

    public int Count => formStarts.Length - 1;

    public int[] ProfileTags { get; }

    /// <summary>The profile that all of a tag's words back off to. A trainer numbers it before the others.</summary>
    public int WidestProfile(int tag) => (widestProfiles ??= FirstProfiles())[tag];

    public ReadOnlySpan<char> Spelling(int form) => text.AsSpan(formStarts[form]..(formStarts[form + 1] - 1));

    /// <summary>Whether the lexicon has the word itself, and not just a class for it.</summary>
    public bool Lists(Word word) => word.Form != Word.NoForm && !WordClass.IsClass(Spelling(word.Form));

    public ReadOnlySpan<LexicalEntry> Entries(Word word) =>
        word.Form == Word.NoForm ? [] : entries.AsSpan(entryStarts[word.Form]..entryStarts[word.Form + 1]);

    /// <summary>The tokens as the grammar's words. Only a hand-written one has words that the tokeniser splits.</summary>
    public ReadOnlySpan<Token> Rejoin(ReadOnlySpan<Token> tokens) => handWritten is null ? tokens : handWritten.Rejoin(tokens);

    public Word Find(string word)
    {
        if (handWritten is not null)
            return new Word(handWritten.Find(word), Casing.None);

        var spelling = WordForm.Standardise(word);
        Span<char> folded = spelling.Length <= LongestOnStack ? stackalloc char[spelling.Length] : new char[spelling.Length];
        var casing = WordForm.Fold(spelling, folded);
        int form = Bucket(folded) - 1;
        if ((form == Word.NoForm || WordForm.IsTypeset(folded)) && WordForm.Substitute(folded) is { } plain && Bucket(plain) > 0)
            form = Bucket(plain) - 1;

        Span<char> name = stackalloc char[WordClass.LongestName];
        for (int ending = WordClass.LongestEnding; form == Word.NoForm && ending >= 0; ending--)
            form = Bucket(name[..WordClass.Write(folded, ending, name)]) - 1;
        return new Word(form, casing);
    }

    private int[] FirstProfiles()
    {
        int[] first = new int[ProfileTags.Max() + 1];
        for (int profile = ProfileTags.Length - 1; profile >= 0; profile--)
            first[ProfileTags[profile]] = profile;
        return first;
    }

    private ref int Bucket(ReadOnlySpan<char> form)
    {
        for (int slot = string.GetHashCode(form); ; slot++)
        {
            ref int bucket = ref buckets[slot & (buckets.Length - 1)];
            if (bucket == 0 || Spelling(bucket - 1).SequenceEqual(form))
                return ref bucket;
        }
    }
}
