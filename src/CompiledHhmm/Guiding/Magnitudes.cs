using System.Globalization;
using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Guiding;

/// <summary>The tokeniser parts "$4.5bn" as a treebank parts "$4.5 billion", but a treebank has only the long words.</summary>
internal static class Magnitudes
{
    /// <summary>All magnitudes have the same syntax, so the commonest stands for the others.</summary>
    private const string Usual = "million";

    /// <summary>Changes the words, and returns the tokens as a network should read them.</summary>
    public static ReadOnlySpan<Token> SpellOut(ReadOnlySpan<Token> tokens, Span<Word> words, WordIndex lexicon)
    {
        Token[]? spelt = null;
        for (int index = 1; index < tokens.Length; index++)
        {
            if (tokens[index - 1].Text is not [.., >= '0' and <= '9'])
                continue;
            bool isPrice = index > 1 && tokens[index - 2].Text is [.., var sign]
                && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
            if (Numbers.IsMagnitude(tokens[index].Text, isPrice) && lexicon.Find(Usual) is var usual && lexicon.Lists(usual))
                (words[index], (spelt ??= [.. tokens])[index]) = (usual, tokens[index] with { Text = Usual });
        }

        return spelt ?? tokens;
    }
}
