using CompiledHhmm.Contract;

namespace CompiledHhmm.Words;

/// <summary>
/// In a sentence that is all in capitals they say nothing about any one word, though a model would take each for
/// the sign of a name or an acronym.
/// </summary>
internal static class Capitals
{
    /// <summary>A single word may well be an acronym, and a lone letter is a capital in any style.</summary>
    private const int FewestWords = 2;

    public static bool AreThroughout(ReadOnlySpan<Word> words)
    {
        int capitalised = 0;
        foreach (var word in words)
        {
            if (word.Casing is Casing.Lower or Casing.Mixed)
                return false;
            capitalised += word.Casing == Casing.Upper ? 1 : 0;
        }

        return capitalised >= FewestWords;
    }

    /// <summary>Lets each word stand for all its casings.</summary>
    public static void Ignore(Span<Word> words)
    {
        foreach (ref var word in words)
            word = word with { Casing = Casing.None };
    }

    public static Token[] Small(ReadOnlySpan<Token> tokens) =>
        Array.ConvertAll(tokens.ToArray(), token => token with { Text = WordForm.Of(token.Text).Form });
}
