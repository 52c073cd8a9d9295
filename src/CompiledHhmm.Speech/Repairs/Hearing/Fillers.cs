using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Repairs.Hearing;

/// <summary>The words and phrases that fill a pause, and the signs that one is an ordinary word after all.</summary>
internal sealed class Fillers
{
    private readonly ILookup<string, string[]> byFirstWord;

    /// <exception cref="ArgumentException">A filler has no word.</exception>
    public Fillers(IEnumerable<string> fillers)
    {
        All = Array.AsReadOnly([.. fillers]);
        if (All.Any(filler => filler is null || !Tokenizer.Tokenize(filler).Any(token => Cues.IsWord(token.Text))))
            throw new ArgumentException("Every filler must have a word.", nameof(fillers));

        // Tokenised input may have a filler such as "mm-hmm" whole, where raw text has it in pieces.
        byFirstWord = All.SelectMany(filler => (Token[][])[Tokenizer.Tokenize(filler), Tokenizer.SplitAtWhiteSpace(filler)])
            .Select(tokens => Array.ConvertAll(tokens, token => Cues.Form(token.Text)))
            .OrderByDescending(forms => forms.Length).ToLookup(forms => forms[0]);
    }

    public static Fillers English { get; } = new(["uh", "uhh", "uhm", "um", "umm", "er", "erm"]);

    public IReadOnlyList<string> All { get; }

    /// <summary>Whether a token is a filler when nothing else is known of it.</summary>
    public bool Contains(string word) => LengthAt([new Token(word, 0)], 0) > 0;

    /// <summary>The number of tokens in the filler that starts at one, or 0.</summary>
    public int LengthAt(Token[] tokens, int place)
    {
        foreach (string[] forms in byFirstWord[Cues.Form(tokens[place].Text)])
        {
            var ahead = tokens[place..Math.Min(place + forms.Length, tokens.Length)];
            if (ahead.Select(token => Cues.Form(token.Text)).SequenceEqual(forms))
                return IsMeant(tokens, place, place + forms.Length) ? 0 : forms.Length;
        }

        return 0;
    }

    private static bool IsMeant(Token[] tokens, int start, int end)
    {
        string word = tokens[start].Text, before = Text(start - 1), after = Text(end);
        bool isCased = (before + after).Any(char.IsLower);
        bool isAbbreviation = word is "ER" or "UM" or "ERM" || (isCased && word.Length > 1 && word.All(char.IsUpper));
        bool isName = word is [_, _, ..] && char.IsUpper(word[0]) && char.IsLower(word[1]) && before is [_, ..]
            && char.IsLetter(before[0]);
        bool isUnit = word == "um" && before is [>= '0' and <= '9', ..] && after is not ("," or ['-', '-', ..] or "...");
        bool isQuoted = before is "\"" or "“" or "``" or "'" or "‘" && after is "\"" or "”" or "''" or "'" or "’";
        return isAbbreviation || isName || isUnit || isQuoted;

        string Text(int place) => place >= 0 && place < tokens.Length ? tokens[place].Text : "";
    }
}
