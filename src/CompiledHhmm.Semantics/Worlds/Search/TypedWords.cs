using System.Globalization;
using CompiledHhmm.Commands;
using CompiledHhmm.Contract;
using CompiledHhmm.Typing;
using CompiledHhmm.Words;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>
/// Matches tokens, as people type them, to a grammar's words. A word's number is the complement of its form in the lexicon.
/// </summary>
/// <param name="lexicon">The words as the grammar spells them.</param>
/// <param name="commands">
/// Their keys, the words to pass over and the open classes. A parser from an earlier release has none.
/// </param>
internal sealed class TypedWords(WordIndex lexicon, CommandParser? commands)
{
    /// <summary>The log weights that a reading loses for another spelling, and for passing over a word or a mark.</summary>
    public static readonly double Respelt = Math.Log(1e3), SkippedWord = Math.Log(1e3), SkippedMark = Math.Log(1e12);

    private const int MostPieces = 8;

    private readonly ILookup<string, int> byKey = Enumerable.Range(0, commands is null ? 0 : lexicon.Count)
        .ToLookup(form => WordKey.Of(lexicon.Spelling(form).ToString()), form => ~form);

    /// <summary>The keys of each run of words that may stand anywhere.</summary>
    public string[][] Skipped { get; } = commands?.Grammar.Table is { } table
        ? [.. table.Skipped.Select(words => Array.ConvertAll(words, word => WordKey.Of(table.Names[word])))]
        : [];

    /// <summary>The number of a word, if the grammar lists it in this spelling, or in other capitals.</summary>
    public int? Listed(string word) => lexicon.Find(word).Form is var form && lexicon.Spelling(form)[0] != ' ' ? ~form : null;

    /// <summary>The words that a token spells in another way: "cafe" for "café", "2" for "two", "%" for "percent".</summary>
    public IEnumerable<int> Respellings(string token)
    {
        string key = WordKey.Of(token);
        string? other = token.Length == 1 && MarkedWords.SignWord(token[0]) is { } sign ? sign
            : Digits.Whole(key) is >= 0 and < 100 ? NameKey.Of(key).Replace(" ", "", StringComparison.Ordinal)
            : NumberWords.Value(key) is >= 0 and var number ? number.ToString(CultureInfo.InvariantCulture)
            : null;
        return byKey[key].Concat(other is null ? [] : byKey[other]);
    }

    /// <summary>Whether a token is punctuation that may be passed over.</summary>
    public bool IsMark(string token) => token.All(MarkedWords.IsPunctuation) && commands?.PassesOver(token) == true;

    /// <summary>
    /// Undoes the tokeniser where the grammar has one word, also if it spells that otherwise: "wi-fi" for "wifi".
    /// </summary>
    public Token[] Rejoin(Token[] split)
    {
        List<Token> tokens = [.. lexicon.Rejoin(split)];
        for (int start = 0; start < tokens.Count; start++)
        {
            string text = tokens[start].Text;
            bool hasUnlisted = Listed(text) is null;
            int limit = Math.Min(tokens.Count, start + MostPieces);
            for (int next = start + 1; next < limit && tokens[next].Touches(tokens[next - 1]); next++)
            {
                text += tokens[next].Text;
                hasUnlisted |= tokens[next].Text.Any(char.IsLetter) && Listed(tokens[next].Text) is null;
                if (!hasUnlisted || !char.IsLetterOrDigit(text[^1]) || !byKey.Contains(WordKey.Of(text)))
                    continue;
                tokens[start] = tokens[start] with { Text = text };
                tokens.RemoveRange(start + 1, next - start);
                break;
            }
        }

        return [.. tokens];
    }

    /// <summary>
    /// The value of some words in a class of phrases, or null if it does not take them. A quantity is a number, and so is a
    /// duration, in seconds. A date or a time is its text in ISO 8601.
    /// </summary>
    public object? ValueOf(int slot, string text)
    {
        var sentence = new Sentence();
        sentence.Read(text, commands!.Grammar);
        int end = Slots.Longest(sentence, slot, 0, sentence.Count);
        if (end == 0 || (end < sentence.Count && slot != (int)Slot.Text))
            return null;
        var cursor = new Cursor(sentence, 0, end);
        return (Slot)slot switch
        {
            Slot.Quantity when Quantities.Take(ref cursor, out decimal number) => (double)number,
            Slot.Duration when Durations.Take(ref cursor, out var duration) => duration.TotalSeconds,
            Slot.Date when Dates.Take(ref cursor, out var date) => date.ToString("O", CultureInfo.InvariantCulture),
            Slot.Time when Times.Take(ref cursor, out var time) => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            _ => sentence.Spelling(0, end).ToString(),
        };
    }
}
