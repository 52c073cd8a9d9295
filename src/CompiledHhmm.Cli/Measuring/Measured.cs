using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Cli.Measuring;

/// <summary>All the measures of a token or a word.</summary>
/// <param name="Word">Those that every model gives.</param>
/// <param name="Gaps">Those that a categorial model adds.</param>
/// <param name="IntegrationCost">The weight of the two operations that integrate, F-L+ and +N.</param>
internal readonly record struct Measured(WordMeasures Word, GapLoad Gaps, double IntegrationCost)
{
    public static Measured[] Tokens(ParserState start, GapObserver? observer, Token[] sentence, CancellationToken cancellation)
    {
        var loads = observer?.Measure(sentence, cancellation) ?? new GapLoad[sentence.Length];
        return [.. OrthographicWords.MeasureTokens(start, sentence, cancellation).Zip(loads, (token, load) =>
            new Measured(token, load, token.Share(Operation.NoForkJoin) + load.Integration))];
    }

    /// <summary>Operations add up over a word's tokens, as the paper's do over a region. Storage is the last.</summary>
    public static Measured Join(List<Measured> tokens) => tokens is [var only] ? only : new(
        OrthographicWords.Join(tokens.ConvertAll(token => token.Word)),
        new(tokens.Sum(token => token.Gaps.Creation), tokens[^1].Gaps.Storage, tokens.Sum(token => token.Gaps.Integration)),
        tokens.Sum(token => token.IntegrationCost));
}
