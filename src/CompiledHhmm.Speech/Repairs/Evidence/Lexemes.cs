using CompiledHhmm.Incremental;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>What two words have in common. A word that was cut off is a prefix of the one that was meant.</summary>
internal enum Likeness { None, Tag, Prefix, Same }

/// <summary>What the grammar's lexicon knows of a word out of context. The default stands for an edge of the utterance.</summary>
/// <param name="Form">The hash of its form.</param>
/// <param name="Tag">The hash of its commonest tag.</param>
/// <param name="Rarity">From 0 for the commonest words to 1 for an unknown one, on a logarithmic scale.</param>
internal readonly record struct Lexeme(int Form, int Tag, float Rarity)
{
    /// <summary>The word itself if it is common enough to learn about, and otherwise its tag.</summary>
    public int Class => Rarity < 0.5f ? Form : Tag;
}

/// <summary>The words of an utterance, looked up.</summary>
internal sealed class Lexemes(HeardSentence words, GrammarView grammar)
{
    /// <summary>The base-2 logarithm of the count at which rarity is 0.</summary>
    public const float CommonestBits = 15;

    /// <summary>Rarer words pass for unknown. Otherwise the only unknown words in training would be those of reparanda.</summary>
    private const float LeastCount = 2.5f;

    private readonly Lexeme[] lexemes = [.. Enumerable.Range(0, words.Length).Select(word => LookUp(words[word], grammar))];

    public int Length => lexemes.Length;

    public Lexeme this[int word] => word >= 0 && word < lexemes.Length ? lexemes[word] : default;

    public Likeness Compare(int earlier, int later) =>
        this[earlier].Form == this[later].Form ? Likeness.Same
        : words[earlier] is not ("a" or "i") && words[later].AsSpan().StartsWith(words[earlier]) ? Likeness.Prefix
        : this[earlier].Tag == this[later].Tag ? Likeness.Tag
        : Likeness.None;

    /// <summary>Where a word recurs among some others, counted from 1, or 0.</summary>
    public int Find(int word, int first, int count)
    {
        for (int offset = 0; offset < count; offset++)
        {
            if (this[first + offset].Form == this[word].Form)
                return offset + 1;
        }

        return 0;
    }

    /// <summary>How many words the alteration starts by copying from the reparandum.</summary>
    public int Copied(Repair repair)
    {
        int copied = 0;
        while (copied < repair.Length && this[repair.Start + copied].Form == this[repair.Alteration + copied].Form)
            copied++;
        return copied;
    }

    private static Lexeme LookUp(string form, GrammarView grammar)
    {
        var word = grammar.Lexicon.Find(form);
        float count = 0, most = 0;
        int tag = GrammarView.Root;
        foreach (var (profile, weight) in grammar.Lexicon.Entries(word))
        {
            count += weight;
            if (weight > most)
                (most, tag) = (weight, grammar.Lexicon.ProfileTags[profile]);
        }

        bool isKnown = count > LeastCount && grammar.Lexicon.Lists(word);
        float rarity = isKnown ? Math.Max(0, 1 - MathF.Log2(1 + count) / CommonestBits) : 1;
        return new Lexeme(Features.Hash(form), Features.Hash(grammar.Categories[tag]), rarity);
    }
}
