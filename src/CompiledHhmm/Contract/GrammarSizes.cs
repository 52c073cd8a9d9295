namespace CompiledHhmm.Contract;

/// <summary>The dimensions of a parser's tables. A generated parser has them as constants too.</summary>
/// <param name="Depth">The most incomplete signs in a store.</param>
/// <param name="Grammars">The number of latent grammars.</param>
/// <param name="CategoryVectors">The vectors that hold one number for each category.</param>
/// <param name="ContextVectors">A context's vectors: each category's total, then the states of left-corner phrases.</param>
/// <param name="TagVectors">The vectors that hold the states of all tags.</param>
/// <param name="FirstWordVectors">The vectors of a word up to the last state of a phrase.</param>
/// <param name="WordVectors">A word's vectors: each category's mean, then the states of phrases, then those of tags.</param>
/// <param name="ProgenyRows">The rows of the left-progeny and fork tables at each depth.</param>
/// <param name="Total">The weight of all trees within the depth, which their probabilities are relative to.</param>
/// <param name="IsHandWritten">Whether the grammar is hand-written, and so refuses the sentences that it does not derive.</param>
internal readonly record struct GrammarSizes(
    int Depth,
    int Grammars,
    int CategoryVectors,
    int ContextVectors,
    int TagVectors,
    int FirstWordVectors,
    int WordVectors,
    int ProgenyRows,
    float Total,
    bool IsHandWritten = false);
