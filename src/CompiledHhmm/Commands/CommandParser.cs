using System.Text;
using CompiledHhmm.Contract;
using CompiledHhmm.Text;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>Gives a parser the trees and the failures of its hand-written grammar, for text as people type it.</summary>
/// <param name="grammar">The grammar.</param>
/// <param name="labels">The labels that trees can carry, in ordinal order.</param>
internal sealed class CommandParser(CommandGrammar grammar, string[] labels)
{
    /// <summary>Readings closer than this, in bits, are a tie, which is left to the factored decoder to break.</summary>
    private const double Tie = 1e-4;

    public CommandGrammar Grammar => grammar;

    /// <summary>Whether the factored decoder only approximates the grammar.</summary>
    public bool HasPhrases => (grammar.Traits & GrammarTraits.Phrases) != 0;

    private int[] Labels => field ??= [.. grammar.Table.Names.Select((name, symbol) =>
        symbol < grammar.Table.Terminals ? -1 : Math.Max(-1, Array.BinarySearch(labels, name, StringComparer.Ordinal)))];

    /// <summary>
    /// What the factored decoder would give for a sentence of plain words, found by the automaton, or null if it cannot tell.
    /// It lists every derivation, and sums them for the sentence's probability and the confidences.
    /// </summary>
    public (Tree Tree, double LogProbability)? ParsePlain(string text)
    {
        if (grammar.Steps is [] || (grammar.Traits & (GrammarTraits.MergedChains | GrammarTraits.Phrases)) != 0)
            return null;
        var search = Search.Rent(text, grammar);
        using var derivation = search.Derivation;
        if (!IsPlain(search.Sentence) || grammar.Run(search, keepsAll: true) is not (> 0 and var found))
            return null;

        Span<double> costs = stackalloc double[found];
        int best = 0;
        for (int index = 0; index < costs.Length; index++)
            best = (costs[index] = search.CostOf(index)) < costs[best] ? index : best;
        double sum = 0;
        for (int index = 0; index < costs.Length; index++)
        {
            if (index != best && costs[index] < costs[best] + Tie)
                return null;
            sum += index == best ? 1 : double.Exp2(costs[best] - costs[index]);
        }

        var reader = new TreeReader(grammar.Table, Labels, search, null) { Confidence = 1 };
        for (int index = 0; costs.Length > 1 && index < costs.Length; index++)
        {
            search.Derive(index);
            reader.Count(double.Exp2(costs[best] - costs[index]) / sum);
        }

        search.Derive(best);
        return (reader.Read(), Math.Log2(sum / grammar.Table.Total) - costs[best]);
    }

    /// <summary>The tree of the likeliest reading with that reading's probability, or null if there is none.</summary>
    public (Tree Tree, double LogProbability)? Parse(string text, long[]? offsets, CancellationToken cancellation)
    {
        var search = Search.Rent(text, grammar);
        using var derivation = search.Derivation;
        if (!grammar.Read(search, cancellation))
            return null;
        double cost = !derivation.HasRules ? 0 : double.IsNaN(derivation.Cost) ? search.CostOf(0) : derivation.Cost;
        double logProbability = Math.Min(0, -cost - Math.Log2(grammar.Table.Total));
        return (new TreeReader(grammar.Table, Labels, search, offsets).Read(), logProbability);
    }

    /// <summary>Says where some tokens, joined by <see cref="Join"/>, leave the grammar.</summary>
    public ParseFailure Explain(ReadOnlySpan<Token> tokens, string text, long[] offsets, CancellationToken cancellation)
    {
        var failure = Failures.Of(grammar, text, cancellation);
        if (failure.Limit is not null)
            return failure;
        int index = 0;
        while (index < tokens.Length && (failure.Token is not { } piece || tokens[index].End <= offsets[piece.Start]))
            index++;
        return new ParseFailure(index, index < tokens.Length ? tokens[index] : null, [.. failure.Expected], failure.CouldEnd)
            .Suggesting(() => failure.Suggestion);
    }

    /// <summary>Whether a token is punctuation or a word that the grammar passes over.</summary>
    public bool PassesOver(string token)
    {
        var search = Search.Rent(token, grammar);
        using var derivation = search.Derivation;
        return search.Sentence.AfterSkipped(0) == search.Sentence.Count;
    }

    /// <summary>The text of some tokens, with one space for each gap, and the offset in the source of each character.</summary>
    public static (string Text, long[] Offsets) Join(ReadOnlySpan<Token> tokens)
    {
        var text = new StringBuilder();
        List<long> offsets = [];
        for (int index = 0; index < tokens.Length; index++)
        {
            bool hasGap = index > 0 && !tokens[index].Touches(tokens[index - 1]);
            text.Append(hasGap ? " " : "").Append(tokens[index].Text);
            for (int letter = hasGap ? -1 : 0; letter < tokens[index].Text.Length; letter++)
                offsets.Add(tokens[index].Start + letter);
        }

        return (text.ToString(), [.. offsets]);
    }

    /// <summary>Whether the tokeniser and the lexicon would find just the words that the scanner did.</summary>
    private bool IsPlain(Sentence sentence)
    {
        char[] text = sentence.Text;
        for (int at = 0; at < sentence.Length; at++)
        {
            bool isPoint = text[at] == '.' && at > 0 && char.IsAsciiDigit(text[at - 1]) && char.IsAsciiDigit(text[at + 1]);
            if (text[at] != ' ' && !char.IsAsciiLetterOrDigit(text[at]) && !isPoint)
                return false;
        }

        for (int index = 0; index < sentence.Count; index++)
        {
            var spelling = sentence.Spelling(index, index + 1);
            int word = sentence.Pieces[index].Word;
            if (sentence.Pieces[index].Continues || (word == Vocabulary.Unlisted
                ? Clitics.StemLength(spelling) < spelling.Length
                : !Ascii.EqualsIgnoreCase(spelling, grammar.Table.Names[word])))
            {
                return false;
            }
        }

        return !sentence.IsTooLong;
    }
}
