using System.Collections.Concurrent;
using CompiledHhmm.Contract;
using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>Maps a recogniser's words, which have no capitals and no punctuation, to the model's tokens.</summary>
internal sealed class SpokenWords
{
    private const int MostRemembered = 100_000;

    private readonly ConcurrentDictionary<string, Word[]> remembered = [];
    private readonly WordIndex lexicon;
    private readonly bool tokenized;
    private int lookups;

    public SpokenWords(WordIndex lexicon, bool tokenized)
    {
        (this.lexicon, this.tokenized) = (lexicon, tokenized);
        StopMarks = tokenized ? [] : Array.FindAll([".", "?"], Lists);
        Stops = Array.ConvertAll(StopMarks, lexicon.Find);
    }

    /// <summary>The marks that a writer might have put at the end.</summary>
    public string[] StopMarks { get; }

    public Word[] Stops { get; }

    /// <summary>What the decoder reads for a word: one token or more. Having no casing stands for all of them.</summary>
    public Word[] Tokens(string word)
    {
        if (remembered.TryGetValue(word, out var tokens))
            return tokens;
        if (Interlocked.Increment(ref lookups) % MostRemembered == 0)
            remembered.Clear();
        return remembered[word] = Array.ConvertAll(Split(word), token =>
            tokenized ? lexicon.Find(token.Text) : lexicon.Find(token.Text) with { Casing = Casing.None });
    }

    public bool IsReadable(string word) => Array.TrueForAll(Tokens(word), token => !lexicon.Entries(token).IsEmpty);

    /// <summary>Whether the grammar has the word itself, and not just a class for it.</summary>
    public bool IsListed(string word) => Array.TrueForAll(Tokens(word), lexicon.Lists);

    /// <summary>Moses splits "didn't" as <c>didn 't</c>. A grammar that lists <c>n't</c> expects <c>did n't</c>.</summary>
    public string[] WithNegationsSplit(string[] words)
    {
        string[] split = [.. words];
        for (int word = 1; word < split.Length; word++)
        {
            if (split[word] is "'t" or "'T" && split[word - 1] is [_, .., 'n' or 'N'] stem && Lists("n't"))
                (split[word - 1], split[word]) = (stem[..^1], stem[^1] + split[word]);
        }

        return split;
    }

    /// <summary>The tokens of a path's tree.</summary>
    public Token[] Spell(string[] words, string? stop)
    {
        List<Token> tokens = [];
        long start = 0;
        foreach (string word in stop is null ? words : [.. words, stop])
        {
            foreach (var token in Split(word))
                tokens.Add(token with { Start = start + token.Start });
            start += word.Length + 1;
        }

        return [.. tokens];
    }

    /// <summary>
    /// "don't" is "do n't" to a treebank, but a grammar may list it whole. An abbreviation, or <c>[unk]</c>, stays whole.
    /// </summary>
    private Token[] Split(string word)
    {
        Token[] whole = [new Token(word, 0)];
        if (tokenized || word is ['<' or '[', ..] or [.., '.'])
            return whole;
        Token[] pieces = [.. lexicon.Rejoin(Tokenizer.Tokenize(word))];
        return pieces is [] || (Lists(word) && !Array.TrueForAll(pieces, piece => Lists(piece.Text))) ? whole : pieces;
    }

    private bool Lists(string token) => lexicon.Lists(lexicon.Find(token));
}
