namespace CompiledHhmm.Text;

/// <summary>Short words that lean on a neighbour in writing, yet are tokens: "ca|n't", "it|'s", "gon|na".</summary>
internal static class Clitics
{
    private static readonly WordSet AfterApostrophe = new("s m d re ve ll");
    private static readonly WordSet Elided = new("em im er til tis twas cause bout n");
    private static readonly WordSet FusedAfterThree = new("cannot gonna wanna gotta outta lemme gimme");

    /// <summary>Contractions typed without an apostrophe, but for those that then spell a word, as "its" and "well" do.</summary>
    private static readonly WordSet Unmarked = new("""
        aint arent couldnt didnt doesnt dont hadnt hasnt havent isnt mightnt mustnt neednt shouldnt wasnt werent wouldnt
        im youre theyre ive youve weve theyve couldve mightve mustve shouldve wouldve
        youll theyll itll thatll therell youd theyd itd thatd
        hes shes thats theres heres whats whos wheres whens hows
        """);

    /// <summary>The length of a word without its clitics.</summary>
    public static int StemLength(ReadOnlySpan<char> word)
    {
        if (word.Length is 5 or 6 && FusedAfterThree.Contains(word))
            return 3;
        if (word is not "IM" && Unmarked.Contains(word))
            return word.Length - (word[^1] is 's' or 'S' or 'm' or 'M' or 'd' or 'D' ? 1 : 2);

        // Twice, for "should|n't|'ve".
        return WithoutLastClitic(WithoutLastClitic(word)).Length;
    }

    /// <summary>The length of a token such as "'s", "'em" or "'90s"; 0 for an opening quote.</summary>
    public static int MatchElision(ReadOnlySpan<char> text)
    {
        if (!Characters.IsApostrophe(text[0]))
            return 0;
        var word = text.Slice(1, Characters.AlphanumericLength(text[1..]));
        bool isYear = Characters.DigitLength(word) == 2 && word[2..] is "" or "s";
        return isYear || AfterApostrophe.Contains(word) || Elided.Contains(word) ? 1 + word.Length : 0;
    }

    private static ReadOnlySpan<char> WithoutLastClitic(ReadOnlySpan<char> word) => word switch
    {
        [_, .., 'n' or 'N', var mark, 't' or 'T'] when Characters.IsApostrophe(mark) => word[..^3],
        [_, .., var mark, _] when Characters.IsApostrophe(mark) && AfterApostrophe.Contains(word[^1..]) => word[..^2],
        [_, .., var mark, _, _] when Characters.IsApostrophe(mark) && AfterApostrophe.Contains(word[^2..]) => word[..^3],
        _ => word,
    };
}
