namespace CompiledHhmm.Text;

/// <summary>Knows the words that are written with a full stop. They are given here without it.</summary>
/// <param name="added">Those that a user has added to the English ones.</param>
internal sealed class Abbreviations(IReadOnlyCollection<string> added)
{
    private static readonly WordSet Leading = new("""
        mr mrs messrs mme mlle dr drs prof adm capt cmdr cpl lt sgt pvt supt mt vs cf viz e.g i.e p.s p.p.s ps
        """);

    private static readonly WordSet General = new("""
        ms st fr gen col maj gov sen rep rev hon pres jr sr esq
        inc corp co ltd bros dept univ assn govt ave blvd rd hwy mtn apt
        etc al approx ibid seq ff qtd eds misc incl esp cont tel
        jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur thurs fri
        ala ariz calif colo conn fla ga ky md mich minn mont neb nev okla tenn va vt wis wyo
        ft oz lb lbs tsp tbsp hr hrs yr yrs sq
        """);

    private static readonly WordSet Units = new("""
        min mins sec secs mo mos wk wks in yd yds mi gal qt pt fl doz pkg deg mm cm km mg kg ml
        """);

    private static readonly WordSet Closing = new("etc a.m p.m hr hrs yr yrs");

    private static readonly WordSet Numbering = new("""
        no nos fig figs vol vols ch chap sec art pp pt eq ex ext ed ca est op para mar n° nº
        """);

    private readonly WordSet users = new(string.Join(' ', added));

    public static Abbreviations English { get; } = new([]);

    /// <summary>Whether a word always leads on to another, as "Mr." and "e.g." do.</summary>
    public static bool IsLeading(ReadOnlySpan<char> word) => Leading.Contains(word);

    /// <summary>Whether a word is an abbreviation only before a number, as "No." and "Fig." are.</summary>
    public static bool IsNumbering(ReadOnlySpan<char> word) => Numbering.Contains(word);

    /// <summary>Whether a word is an abbreviation that ends its phrase, so that no name follows it, as "etc." does.</summary>
    public static bool IsClosing(ReadOnlySpan<char> word) => Closing.Contains(word);

    /// <summary>
    /// Whether the word before a stop is an abbreviation in this place alone, as in "10 min. or so", "the mgmt. team"
    /// and "Ann I. Lee".
    /// </summary>
    /// <param name="sentence">The tokens so far.</param>
    /// <param name="word">The index of the word.</param>
    /// <param name="next">The token after the stop.</param>
    public static bool IsBetween(List<Token> sentence, int word, string next)
    {
        string text = sentence[word].Text, before = word > 0 ? sentence[word - 1].Text : ".";
        if (text == "I")
            return WordKinds.IsName(before) && !WordKinds.TakesNumber(before) && WordKinds.IsName(next);
        if (!char.IsLower(next[0]))
            return false;

        // Only a writer who starts sentences with capitals shows anything by a small letter.
        return (char.IsNumber(before[^1]) && Units.Contains(text))
            || (char.IsUpper(sentence[0].Text[0]) && word > 0 && text.Length > 1 && text.All(IsConsonant));
    }

    /// <summary>Whether a word is an abbreviation that may also end a sentence, as "etc.", "U.S." and an initial may.</summary>
    public bool IsGeneral(ReadOnlySpan<char> word) =>
        General.Contains(word) || users.Contains(word) || IsInitial(word) || IsDotted(word[(word.LastIndexOf('-') + 1)..]);

    /// <summary>These and some more, which may be given with their last stop.</summary>
    public Abbreviations With(IEnumerable<string> words) => new([.. added, .. words.Select(word => word.TrimEnd('.'))]);

    /// <summary>Whether the tokeniser leaves a word whole before a stop, as it must for the word to be looked up.</summary>
    public static bool CanBeOne(string word) => Characters.StartsWord(word) && Words.Match(word) == word.TrimEnd('.').Length;

    private static bool IsConsonant(char c) => char.IsAsciiLetterLower(c) && !"aeiouy".Contains(c);

    // One letter, perhaps with a combining accent. "I" is far more often the pronoun.
    private static bool IsInitial(ReadOnlySpan<char> word) =>
        word is [not ('I' or 'i')] or [_, >= '\u0300' and <= '\u036F'] && (char.IsUpper(word[0]) || char.IsLower(word[0]));

    private static bool IsDotted(ReadOnlySpan<char> word)
    {
        foreach (var part in word.Split('.'))
        {
            if (word[part] is not ([_] or [_, _]) || !char.IsLetter(word[part][0]))
                return false;
        }

        return word.Contains('.');
    }
}
