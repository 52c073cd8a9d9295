using CompiledHhmm.Incremental;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Speech.Language;

/// <summary>The parser's half of a language model. Its state is a step, or null before the first word.</summary>
/// <param name="parser">The parser.</param>
/// <param name="beam">The width of its beam.</param>
/// <param name="shared">The events to predict, unless they are the parser's own.</param>
internal sealed class Syntax(Parser parser, float beam, SharedVocabulary? shared)
{
    private ParserTables Tables => parser.Engine.Tables;

    /// <summary>Reads a word. If the grammar cannot take it, the step stays as it was.</summary>
    /// <param name="previous">The words so far.</param>
    /// <param name="text">The word.</param>
    /// <param name="number">Its number in the shared vocabulary, if there is one.</param>
    /// <param name="cancellation">Stops the work.</param>
    public (Step? Step, double Probability) Read(Step? previous, string text, int number, CancellationToken cancellation) =>
        parser.WithReader((Token: new Token(text, 0), Word: Tables.Lexicon.Find(text)), (reader, next) =>
        {
            var readings = shared?.Readings(next.Word) ?? [next.Word];
            var steps = Array.ConvertAll(readings, word => reader.Read(previous, next.Token, word, beam));
            var step = steps.MaxBy(each => each?.Probability ?? 0)
                ?? readings.Select(word => reader.Retry(previous, next.Token, word, beam, cancellation))
                    .FirstOrDefault(each => each is not null);

            // A word that needs a retry had no part in what this state deals out, and giving it one would take the sum above 1.
            double probability = shared is null ? step?.Probability ?? 0
                : number == NgramModel.Unknown ? shared.Unknown.Weigh(reader.Pending(previous, beam)) / (previous?.Mass ?? 1)
                : shared.Share(number) * steps.Sum(each => each?.Probability ?? 0);
            return (step ?? previous, probability);
        });

    public double EndProbability(Step? step) => step?.EndProbability(Tables) ?? 0;

    public bool Knows(string text) => Tables.Lexicon.Lists(Tables.Lexicon.Find(text));

    /// <summary>The categories of the likeliest store, as a key.</summary>
    public string BestStore(Step? step) => step is null ? "" : parser.WithReader(step, (reader, last) =>
    {
        var stores = reader.Stores(last, beam, out var pending, out _).ToArray();
        var best = stores.Append(StoreWeight.Empty(last.Column.Ended(Tables))).MaxBy(store => store.Weight);
        return string.Join(' ', best.Resolve(pending).Select(item => item.Named(Tables.CategoryNames)));
    });

    /// <summary>Whether two steps come from the same forms in the same casings, and so hold the same analyses.</summary>
    public static bool AreAlike(Step? one, Step? other)
    {
        for (; !ReferenceEquals(one, other); (one, other) = (one.Previous, other.Previous))
        {
            if (one is null || other is null || one.Column.Word != other.Column.Word)
                return false;
        }

        return true;
    }
}
