using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Language;

/// <summary>The parser's half of a language model. Its state is a step, or null before the first word.</summary>
/// <param name="parser">The parser.</param>
/// <param name="preset">The width of its beam.</param>
/// <param name="ngrams">The model whose words are the events to predict, unless those are the parser's own.</param>
internal sealed class Syntax(Parser parser, Preset preset, NgramModel? ngrams)
{
    private readonly Pool<Reader> readers = parser.Readers;
    private readonly WordIndex lexicon = parser.Grammar.Lexicon;
    private readonly float beam = parser.ReadingBeam(preset);
    private readonly SharedVocabulary? shared = ngrams is null ? null : new(parser.Grammar, ngrams);

    /// <summary>Reads a word. If the grammar cannot take it, the step stays as it was.</summary>
    /// <param name="previous">The words so far.</param>
    /// <param name="text">The word.</param>
    /// <param name="number">Its number in the shared vocabulary, if there is one.</param>
    /// <param name="cancellation">Stops the work.</param>
    public (Step? Step, double Probability) Read(Step? previous, string text, int number, CancellationToken cancellation) =>
        readers.Use(reader =>
        {
            var (token, found) = (new Token(text, 0), lexicon.Find(text));
            var readings = shared?.Readings(found) ?? [found];
            var steps = Array.ConvertAll(readings, word => reader.Read(previous, token, word, beam));
            var step = steps.MaxBy(each => each?.Probability ?? 0)
                ?? readings.Select(word => reader.ReadAgain(previous, token, word, beam, cancellation))
                    .FirstOrDefault(each => each is not null);

            // A word that needs a retry had no part in what this state deals out, and giving it one would take the sum above 1.
            double probability = shared is null ? step?.Probability ?? 0
                : number == NgramModel.Unknown ? reader.Probability(previous, shared.Unknown, beam)
                : shared.Share(number) * steps.Sum(each => each?.Probability ?? 0);
            return (step ?? previous, probability);
        });

    public bool Knows(string text) => lexicon.Lists(lexicon.Find(text));

    /// <summary>The categories of the likeliest store, as a key.</summary>
    public string BestStore(Step? step) =>
        step is not null && readers.Use(reader => reader.Stores(step, beam, 1)) is [var best] ? best.ToString() : "";

    /// <summary>Whether two steps come from the same forms in the same casings, and so hold the same analyses.</summary>
    public static bool AreAlike(Step? one, Step? other)
    {
        for (; !ReferenceEquals(one, other); (one, other) = (one.Previous, other.Previous))
        {
            if (one is null || other is null || one.Word != other.Word)
                return false;
        }

        return true;
    }
}
