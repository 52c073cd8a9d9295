using System.Text.RegularExpressions;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Repairs.Hearing;

/// <summary>Finds the starts of a word that are joined to it by hyphens, as in "I-I" and "w-w-what".</summary>
internal sealed partial class Stutters(PartsOfSpeech parts)
{
    private static readonly WordSet Articles = new("a an the");

    /// <summary>A sentence's tokens with each stutter as one token of its own, and the places of those.</summary>
    public (Token[] Tokens, int[] Places) Split(string source, Token[] tokens)
    {
        var found = tokens.Select((_, place) => Find(source, tokens, place)).ToArray();

        // Once a writer is seen to show stutters, the doubtful ones are stutters too.
        if (!found.Any(each => each is { Length: > 0, IsSure: true }))
            return (tokens, []);
        List<Token> split = [];
        List<int> places = [];
        long end = 0;
        foreach (var (token, (length, _)) in tokens.Zip(found))
        {
            if (length > 0)
            {
                places.Add(split.Count);
                split.Add(new Token(source.Substring((int)token.Start, length), token.Start));
                end = token.Start + length;
            }

            if (token.End > end)
                split.Add(token.Start < end ? new Token(source[(int)end..(int)token.End], end) : token);
        }

        return ([.. split], [.. places]);
    }

    [GeneratedRegex(@"\G(?<![\p{L}\p{N}\p{M}'’‐‑/_@-])(?:(\p{L}{1,5})[-‐‑]){1,8}(\p{L}+)(?![\p{L}\p{N}\p{M}/_@]|[-‐‑.]\w)")]
    private static partial Regex Hyphenated();

    /// <summary>The length of the stutter that starts at a token, or 0.</summary>
    private (int Length, bool IsSure) Find(string source, Token[] tokens, int place)
    {
        if (Hyphenated().Match(source, (int)tokens[place].Start) is not { Success: true } match)
            return default;
        string word = Cues.Form(match.Groups[2].Value), written = match.Groups[1].Captures[0].Value;
        string[] starts = [.. match.Groups[1].Captures.Select(start => Cues.Form(start.Value))];
        if (!starts.All(start => word.StartsWith(start, StringComparison.Ordinal)) || parts.IsKnown(match.Value))
            return default;

        // Open classes make compounds: "fifty-fifty", "re-read", "car-carrier". No word or prefix lacks a vowel.
        bool isFunctionWord = parts.IsFunctionWord(word) && !Cues.RepeatsFluently(word, Marks.None);
        bool isFragment = starts.All(start => start != word && (start.Length == 1 || !start.Any("aeiouy".Contains)));
        if (!isFunctionWord && !isFragment && (starts.Length == 1 || starts.Contains(word)))
            return default;

        // One letter may name a kind, as in "t-test", "an s-shaped bend" and "on D-Day".
        string before = place > 0 ? tokens[place - 1].Text : "";
        bool isCapital = char.IsUpper(written[0]) && word != "i" && Cues.IsWord(before);
        bool mayBeCompound = starts is [var only] && (only.Length == 1 || only == word)
            && (isCapital || Articles.Contains(before) || parts.Tag(word) is ['N', 'N', ..] && !IsNegated(source, match));
        return (match.Groups[2].Index - match.Index, !mayBeCompound);
    }

    /// <summary>The "don" of "d-don't" is no noun.</summary>
    private static bool IsNegated(string source, Match match) =>
        source.AsSpan(match.Index + match.Length) is ['\'' or '’', 't' or 'T', ..];
}
