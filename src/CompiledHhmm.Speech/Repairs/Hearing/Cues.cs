using System.Text;
using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Repairs.Hearing;

/// <summary>The closed classes of English that bear on repairs. All else about words is learned.</summary>
internal static class Cues
{
    /// <summary>What a speaker may say between a reparandum and its alteration. Elsewhere these are ordinary words.</summary>
    public static readonly string[][] EditingTerms =
    [
        ["i", "mean"], ["you", "know"], ["or", "rather"], ["excuse", "me"], ["i", "'m", "sorry"], ["make", "that"],
        ["sorry"], ["no"], ["wait"], ["well"], ["oh"], ["like"], ["actually"],
    ];

    /// <summary>The words by which an editing term takes something back, and does not just play for time.</summary>
    private static readonly WordSet Correcting = new("mean rather excuse sorry make no wait actually");

    private static readonly WordSet Negations = new("no not n't never none nothing nobody nowhere neither nor without cannot");

    private static readonly WordSet Numerals = new("""
        zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
        nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion trillion dozen half
        """);

    private static readonly WordSet Auxiliaries =
        new("be am is are was were been being have has had do does did 's 're 've 'm");

    private static readonly WordSet Clitics = new("n't 's 're 've 'll 'd 'm na ta");

    /// <summary>Doubled for emphasis, as a set phrase, or in reading out a number.</summary>
    private static readonly WordSet Reduplicated = new("""
        very really much many far long way too big little never ever so again more over please quite super pretty
        bye no yes yeah okay oh ha ho hey blah knock night now hear there well tut chop win
        zero one two three four five six seven eight nine ten twenty thirty forty fifty
        """);

    /// <summary>Doubled by grammar, as in "she had had enough" and "I know that that is true".</summary>
    private static readonly WordSet Doubled = new("had that her do");

    /// <summary>The spelling by which words are compared: in small letters, and without the hyphen of a cut-off word.</summary>
    public static string Form(string word) => WordForm.Of(word).Form.TrimEnd('-');

    /// <summary>Whether a recogniser would write the token, as it does not write punctuation.</summary>
    public static bool IsWord(string token) =>
        WordForm.Standardise(token).EnumerateRunes().Any(Rune.IsLetterOrDigit)
        || token is "$" or "£" or "€" or "%" or "&";

    public static bool Corrects(string[] editingTerms) => editingTerms.Any(form => Correcting.Contains(form));

    public static bool IsNegation(string form) => Negations.Contains(form) || form.EndsWith("n't", StringComparison.Ordinal);

    public static bool IsNumber(string form) => Numerals.Contains(form.Split('-')[0]) || form.Any(char.IsDigit);

    public static bool IsAuxiliary(string form) => Auxiliaries.Contains(form);

    public static bool IsClitic(string form) => Clitics.Contains(form);

    /// <summary>Whether a word may fluently follow itself across these marks.</summary>
    public static bool RepeatsFluently(string form, Marks between) =>
        Doubled.Contains(form) ? (between & ~Marks.Comma) == Marks.None
        : (Reduplicated.Contains(form) || char.IsDigit(form[0])) && (between & Marks.Hesitation) == Marks.None;
}
