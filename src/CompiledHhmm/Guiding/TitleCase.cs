using CompiledHhmm.Contract;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Guiding;

/// <summary>Tells a headline, whose capitals say nothing about any one word, from a sentence that is full of names.</summary>
internal static class TitleCase
{
    /// <summary>Some house styles leave words of up to four letters small, and some leave none.</summary>
    private const int LongestMinorWord = 4;

    /// <summary>About one sentence in thirty is a headline.</summary>
    private const double PriorOdds = 1 / 30.0;

    /// <summary>Compares the chance of the words' capitals in a headline with the chance that the lexicon gives them.</summary>
    public static bool IsLikely(ReadOnlySpan<Token> tokens, ReadOnlySpan<Word> words, ParserTables tables)
    {
        int capitalised = 0;
        for (int index = 0; index < words.Length; index++)
        {
            if (words[index].Casing == Casing.Lower && tokens[index].Text.Length > LongestMinorWord)
                return false;
            capitalised += words[index].Casing == Casing.Mixed ? 1 : 0;
        }

        // The first word has a capital in any style.
        double odds = capitalised > 1 ? PriorOdds : 0;
        bool isFirst = true;
        for (int index = 0; index < words.Length && odds > 0; isFirst &= words[index++].Casing == Casing.None)
        {
            if (!isFirst && words[index].Casing is Casing.Lower or Casing.Mixed)
                odds *= InHeadline(tokens[index].Text.Length, words[index].Casing) / InProse(words[index], tables);
        }

        return odds > 1;
    }

    private static double InHeadline(int length, Casing casing)
    {
        double small = length > LongestMinorWord ? 0 : length == LongestMinorWord ? 0.1 : 0.5;
        return casing == Casing.Lower ? small : 1 - small;
    }

    private static double InProse(Word word, ParserTables tables)
    {
        const double Least = 0.02;
        double given = 0, any = double.Epsilon;
        foreach (var entry in tables.Lexicon.Entries(word))
        {
            int tag = tables.Lexicon.ProfileTags[entry.Profile];
            var (grammar, priors) = (tables.Grammar(0), ScalarLanes.Load(tables.Transitions.Priors[tag]));
            float inCasing = (grammar.Emission<ScalarLanes>(entry, tag, word.Casing) * priors).Sum();
            float inAny = (grammar.Emission<ScalarLanes>(entry, tag, Casing.None) * priors).Sum();
            (given, any) = (given + (inAny > 0 ? entry.Weight * inCasing / inAny : 0), any + entry.Weight);
        }

        return Math.Max(Least, given / any);
    }
}
