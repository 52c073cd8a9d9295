namespace CompiledHhmm;

/// <summary>How hard one word was to process. Information is in bits. <c>docs/measures.md</c> has the formulas.</summary>
public sealed record WordMeasures
{
    internal WordMeasures(string word, double[] shares) => (Word, Shares) = (word, shares);

    /// <summary>The word as it was written.</summary>
    public string Word { get; internal init; }

    /// <summary>The negative log probability of the word, given those before it.</summary>
    public double Surprisal { get; internal init; }

    /// <summary>The part of the surprisal that is due to the word's possible tags.</summary>
    public double SyntacticSurprisal { get; internal init; }

    /// <summary>The rest of the surprisal, which is due to the choice of this word among those with such tags.</summary>
    public double LexicalSurprisal => Surprisal - SyntacticSurprisal;

    /// <summary>The entropy over stores after the word.</summary>
    public double Entropy { get; internal init; }

    /// <summary>How far the word lowered the entropy, or 0 if it did not.</summary>
    public double EntropyReduction { get; internal init; }

    /// <summary>The expected number of incomplete signs in the store after the word.</summary>
    public double EmbeddingDepth { get; internal init; }

    /// <summary>How much the word changed the embedding depth.</summary>
    public double EmbeddingDifference { get; internal init; }

    /// <summary>Whether the word, or a token of it, is outside the vocabulary and was priced as its class.</summary>
    public bool IsUnknown { get; internal init; }

    /// <summary>Whether no analysis in the beam could take the word, so that the beam had to be widened.</summary>
    public bool IsWidened { get; internal init; }

    internal double[] Shares { get; init; }

    /// <summary>The share of the analyses in which the word makes an operation.</summary>
    /// <param name="operation">The fork and join decisions.</param>
    /// <param name="depth">If given, only analyses whose store is this deep after the word count.</param>
    public double Share(Operation operation, int? depth = null)
    {
        double share = 0;
        for (int level = 0; level * Operations.Count < Shares.Length; level++)
            share += depth is null || depth == level ? Shares[level * Operations.Count + (int)operation] : 0;
        return share;
    }

    /// <summary>One row for a word of several tokens: changes add up, levels are the last, and shares are the mean.</summary>
    internal static WordMeasures Combine(string word, IReadOnlyList<WordMeasures> tokens)
    {
        if (tokens is [var only])
            return only with { Word = word };

        return tokens[^1] with
        {
            Word = word,
            Surprisal = tokens.Sum(token => token.Surprisal),
            SyntacticSurprisal = tokens.Sum(token => token.SyntacticSurprisal),
            EntropyReduction = tokens.Sum(token => token.EntropyReduction),
            EmbeddingDifference = tokens.Sum(token => token.EmbeddingDifference),
            IsUnknown = tokens.Any(token => token.IsUnknown),
            IsWidened = tokens.Any(token => token.IsWidened),
            Shares = [.. tokens[0].Shares.Select((_, index) => tokens.Average(token => token.Shares[index]))],
        };
    }
}
