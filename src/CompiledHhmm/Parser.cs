using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;
using CompiledHhmm.Stores;
using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm;

/// <summary>
/// A parser for one grammar. It is immutable, and any number of threads may share it.
/// Get one from <see cref="CompiledGrammarAttribute"/>, or by loading a model file.
/// </summary>
public abstract partial class Parser
{
    private readonly Pool<SentenceParser> sentenceParsers;
    private readonly Pool<Reader> readers;
    private readonly Lazy<Word?> stop;

    /// <summary>Called by generated code.</summary>
    [Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
    protected Parser(Engine engine)
    {
        (Engine, Grammar) = (engine, new GrammarView(engine.Tables));
        (sentenceParsers, readers) = (new(engine.CreateSentenceParser), new(engine.CreateReader));
        stop = new(() => Readers.Use(reader => StopSearch.Find(reader, engine.Tables)));
        Stores = engine.IsCounted ? new StoreParser(engine.Tables, engine.CreateStoreModel, null) : null;
    }

    internal Engine Engine { get; }

    internal GrammarView Grammar { get; }

    /// <summary>The factored decoder, for whatever reads word by word. A parser that decodes with stores refuses.</summary>
    internal Pool<Reader> Readers => Stores is null ? readers : throw StoreDecoder.NeedsFactored();

    /// <summary>The same for whole sentences.</summary>
    internal Pool<SentenceParser> SentenceParsers => Stores is null ? sentenceParsers : throw StoreDecoder.NeedsFactored();

    /// <summary>The store decoder, if this parser uses it in place of the factored one.</summary>
    internal StoreParser? Stores { get; private init; }

    /// <summary>The mark that ends sentences in the model's language, if any does.</summary>
    internal Word? Stop => stop.Value;

    /// <summary>
    /// A parser for the same grammar that keeps a beam of whole stores and returns the best derivation, as the papers do.
    /// It is slower, gives no <see cref="Tree.Confidence"/>, and throws an <see cref="InputException"/> if it is asked to
    /// <see cref="Segment"/> or for more than one tree. The parser of a counted model always works this way.
    /// </summary>
    /// <param name="beam">
    /// The most stores to keep at a word, from 1 to 100,000. Without it, the presets keep 200, 2,000 and 5,000.
    /// <see cref="Preset.Exact"/> keeps all in either case.
    /// </param>
    public Parser WithStoreDecoder(int? beam = null) => beam is < 1 or > StoreBeams.MaxWidth
        ? throw new ArgumentOutOfRangeException(nameof(beam), beam, $"The beam must be from 1 to {StoreBeams.MaxWidth}.")
        : Vary(new StoreParser(Engine.Tables, Engine.CreateStoreModel, beam), TextRules);

    /// <summary>Tokenises a text and parses it as one sentence.</summary>
    /// <param name="sentence">Raw text.</param>
    /// <param name="preset">The trade between speed and accuracy.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public Parse Parse(string sentence, Preset preset = default, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        var search = Search(preset);
        return ParseAtOnce(sentence, search, cancellation)
            ?? Parse(Tokenizer.Tokenize(sentence, TextRules), search, cancellation);
    }

    /// <summary>
    /// Parses one sentence that is already split into tokens. Their offsets are as if single spaces joined them.
    /// </summary>
    /// <param name="words">The tokens, none of them empty.</param>
    /// <param name="preset">The trade between speed and accuracy.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public Parse ParseWords(IEnumerable<string> words, Preset preset = default, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(words);
        return Parse([.. Spaced(words)], Search(preset), cancellation);
    }

    /// <summary>Splits a text into sentences, and parses each as it is asked for.</summary>
    /// <param name="text">Raw text of any length.</param>
    /// <param name="preset">The trade between speed and accuracy.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public IEnumerable<Parse> ParseText(string text, Preset preset = default, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var search = Search(preset);
        return SentenceSplitter.Split(text, TextRules).Select(tokens => Parse(tokens, search, cancellation));
    }

    /// <summary>Reads sentences and parses each as it is asked for, in memory that does not grow with the text.</summary>
    /// <param name="reader">Raw text of any length. Token offsets count from where it stands now.</param>
    /// <param name="preset">The trade between speed and accuracy.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public IEnumerable<Parse> ParseStream(TextReader reader, Preset preset = default, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(reader);
        var search = Search(preset);
        return SentenceSplitter.Split(reader, TextRules).Select(tokens => Parse(tokens, search, cancellation));
    }

    /// <summary>
    /// Lets the model find the sentences in words without sentence marks, and parses each as it is asked for.
    /// A sentence has at most 100 tokens, and at most 200 are held back, so memory does not grow with the text.
    /// </summary>
    /// <param name="words">Any number of tokens, none of them empty. Their offsets are as if single spaces joined them.</param>
    /// <param name="preset">The trade between speed and accuracy.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public IEnumerable<Parse> Segment(
        IEnumerable<string> words, Preset preset = default, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(words);
        var search = Search(preset);
        return Segmenter.Split(this, Spaced(words), search.Beam, cancellation)
            .Select(tokens => Parse(tokens, search, cancellation));
    }

    /// <summary>Starts a sentence, to be read word by word.</summary>
    /// <param name="preset">The width of the beam, and the settings for <see cref="ParserState.Finish"/>.</param>
    public ParserState Begin(Preset preset = default) => new(this, Search(preset), ReadingBeam(preset));

    /// <summary>Reads a text as one sentence, and measures each word between blanks, with its tokens combined.</summary>
    /// <param name="sentence">Raw text.</param>
    /// <param name="preset">The width of the beam.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public IReadOnlyList<WordMeasures> Measure(string sentence, Preset preset = default, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        return OrthographicWords.Measure(Begin(preset), [.. Tokenize(sentence)], cancellation);
    }

    /// <summary>A probability needs more of the analyses than a best tree does, so reading word by word prunes less.</summary>
    internal float ReadingBeam(Preset preset) => Search(preset).Beam / 2;

    internal SearchSettings Search(Preset preset) => preset switch
    {
        Preset.Fast => Settings(0),
        Preset.Balanced => Settings(1),
        Preset.Accurate => Settings(2),
        Preset.Exact => Settings(2) with { Beam = 0, Forest = 0, GuideBeam = 0 },
        _ => throw new ArgumentOutOfRangeException(nameof(preset), preset, "There is no such preset."),
    };

    internal Parse Parse(ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation = default)
    {
        tokens = Engine.Tables.Lexicon.Rejoin(tokens);
        var parse = NeedsCommands ? null : Decode(tokens, search, cancellation);
        return Commands is null || parse is { Failure: null } ? parse! : ParseTyped(tokens, search, parse, cancellation);
    }

    /// <inheritdoc cref="SentenceParser.LogProbability"/>
    internal double? LogProbability(Token[] tokens, SearchSettings search)
    {
        using var turn = TakeTurn(tokens.Length, search, CancellationToken.None);
        return sentenceParsers.Use(worker => worker.LogProbability(tokens, search.Beam));
    }

    private Parse Decode(ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        if (Stores is null)
            return ParseFactored(tokens, search, cancellation);

        var (tree, logProbability) = Stores.Parse(tokens.ToArray(), StoreParser.WidthOf(search), cancellation);
        var parse = new Parse(this, search, tree, logProbability);

        // A beam of stores cannot tell whether a hand-written grammar lacks a sentence, or the beam lost it.
        return parse.IsFallback && Engine.Tables.Sizes.IsHandWritten
            && ParseFactored(tokens, search, cancellation) is { Failure: not null } refused ? refused : parse;
    }

    /// <summary>The tokens as the grammar's words, for those who read them one by one.</summary>
    internal Token[] Rejoin(Token[] tokens) => [.. Engine.Tables.Lexicon.Rejoin(tokens)];

    private static IEnumerable<Token> Spaced(IEnumerable<string> words)
    {
        long start = 0;
        foreach (string word in words)
        {
            ArgumentException.ThrowIfNullOrEmpty(word, nameof(words));
            yield return new Token(word, start);
            start += word.Length + 1;
        }
    }

    private SearchSettings Settings(int preset) => Stores?.Search(preset) ?? Engine.Tables.Presets[preset];

    private Parse ParseFactored(ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        using var turn = TakeTurn(tokens.Length, search, cancellation);
        var worker = sentenceParsers.Rent();
        var (tree, logProbability, isGuided) = worker.Parse(tokens, search, cancellation);
        sentenceParsers.Return(worker);
        var failure = Grammar.IsHandWritten && double.IsNegativeInfinity(logProbability)
            ? FindFailure([.. tokens], search.Beam, cancellation)
            : null;
        return new Parse(this, search, tree, logProbability) { Failure = failure, IsGuided = isGuided };
    }

    /// <summary>A search that may take long must not hold up others, so it takes no turn.</summary>
    private Turn TakeTurn(int words, SearchSettings search, CancellationToken cancellation) =>
        search.Beam > 0 && words <= SentenceLimits.MaxUsual && !Grammar.IsHandWritten ? Turn.Take(cancellation) : default;

    private ParseFailure FindFailure(Token[] tokens, float beam, CancellationToken cancellation) =>
        readers.Use(reader => FailureSearch.Find(reader, Engine.Tables, tokens, beam, cancellation));

    private Variant Vary(StoreParser? stores, TextRules rules) =>
        new(Engine) { Commands = Commands, Stores = stores, TextRules = rules };

    private sealed class Variant(Engine engine) : Parser(engine);
}
