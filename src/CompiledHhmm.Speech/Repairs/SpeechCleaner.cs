using CompiledHhmm.Speech.Repairs.Cutting;
using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Repairs;

/// <summary>
/// Removes repairs and fillers from a transcript, or from a recogniser's output in small letters without punctuation.
/// It is immutable, and any number of threads may share it.
/// </summary>
public sealed class SpeechCleaner
{
    private readonly Fillers fillers;
    private readonly Stutters stutters;

    internal SpeechCleaner(RepairFinder finder, Fillers? fillers = null) =>
        (Finder, this.fillers, stutters) = (finder, fillers ?? Hearing.Fillers.English, new(new(finder.Parser.Grammar)));

    /// <summary>The words and phrases that are removed wherever they stand, such as "uh".</summary>
    public IReadOnlyList<string> Fillers => fillers.All;

    internal RepairFinder Finder { get; }

    /// <summary>Makes a cleaner from the two files that <c>hhmm clean train</c> writes.</summary>
    /// <param name="parser">The parser of the <c>.hhmm</c> file, compiled or loaded.</param>
    /// <param name="weights">The contents of the <c>.repairs</c> file. The stream is left open.</param>
    /// <exception cref="InputException">The weights are not usable, or the parser uses the store decoder.</exception>
    public static SpeechCleaner Load(Parser parser, Stream weights)
    {
        ArgumentNullException.ThrowIfNull(parser);
        ArgumentNullException.ThrowIfNull(weights);

        // A parser without readers is refused now, and not at the first text.
        _ = parser.Readers;
        return new(new RepairFinder(parser, RepairWeights.Read(weights, (weights as FileStream)?.Name ?? nameof(weights))));
    }

    /// <summary>The same cleaner with other fillers. To add to the present ones, include <see cref="Fillers"/>.</summary>
    /// <param name="fillers">Words or phrases, which match whatever their capitals.</param>
    /// <exception cref="ArgumentException">One of them has no word.</exception>
    public SpeechCleaner WithFillers(IEnumerable<string> fillers)
    {
        ArgumentNullException.ThrowIfNull(fillers);
        return new(Finder, new Fillers(fillers));
    }

    /// <summary>Cleans raw text of any length. No repair reaches across the end of a sentence or of a line.</summary>
    /// <param name="text">Raw text.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public CleanedText Clean(string text, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Clean(new FluentText(text, capitalises: true), Sentences(text), cancellation);
    }

    /// <summary>Cleans one tokenised sentence. The result and its offsets are as if single spaces joined the tokens.</summary>
    /// <param name="words">The tokens. Those that stay are not changed.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public CleanedText CleanWords(IEnumerable<string> words, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(words);
        string line = string.Join(' ', words);
        return CleanTokens(line, Tokenizer.SplitAtWhiteSpace(line), cancellation);
    }

    internal CleanedText CleanTokens(string line, Token[] tokens, CancellationToken cancellation) =>
        Clean(new FluentText(line, capitalises: false), [tokens], cancellation);

    private static IEnumerable<Token[]> Sentences(string text)
    {
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = text.IndexOfAny(['\r', '\n'], start) is >= 0 and int found ? found : text.Length;
            foreach (var sentence in SentenceSplitter.Split(text[start..end]))
                yield return Array.ConvertAll(sentence, token => token with { Start = start + token.Start });
        }
    }

    private CleanedText Clean(FluentText text, IEnumerable<Token[]> sentences, CancellationToken cancellation)
    {
        List<Disfluency> reparanda = [], asides = [];
        foreach (var sentence in sentences)
        {
            var (tokens, stuttered) = stutters.Split(text.Source, sentence);
            var words = new HeardSentence(tokens, fillers, stuttered);
            var cuts = new Cuts(words);
            foreach (var (repair, category, confidence) in Finder.Find(words, cancellation))
            {
                reparanda.Add(Cut(words.PlaceOf(repair.Start), words.PlaceOf(repair.Interruption - 1), category, confidence));
                if (repair.Alteration > repair.Interruption)
                    asides.Add(Cut(words.PlaceOf(repair.Interruption), words.PlaceOf(repair.Alteration - 1), null, confidence));
            }

            foreach (var (first, last) in words.FilledPauses.Where(pause => !cuts[pause.First]))
                asides.Add(Cut(first, last, null, 1));
            reparanda.AddRange(stuttered.Where(place => !cuts[place]).Select(place => Cut(place, place, null, 1)));
            cuts.TakePunctuation();
            text.Add(tokens, cuts);

            Disfluency Cut(int first, int last, string? category, double confidence)
            {
                cuts.Add(first, last);
                return new Disfluency(text.Source, tokens[first], tokens[last], category, confidence);
            }
        }

        return new CleanedText(text.ToString(), [.. reparanda.OrderBy(Start)], [.. asides.OrderBy(Start)]);

        static int Start(Disfluency span) => span.Start;
    }
}
