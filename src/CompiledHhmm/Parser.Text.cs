using CompiledHhmm.Text;
using CompiledHhmm.Threading;

namespace CompiledHhmm;

// Text to tokens, and tokens to parses, for callers who need the steps apart.
public abstract partial class Parser
{
    /// <summary>The abbreviations and the vocabulary with which this parser reads raw text.</summary>
    internal TextRules TextRules
    {
        get => field ??= new(Abbreviations.English, word => Grammar.Lexicon.Lists(Grammar.Lexicon.Find(word)));
        private init;
    }

    /// <summary>A parser for the same grammar that knows more abbreviations, and reads them as it reads "Inc."</summary>
    /// <param name="abbreviations">Words such as <c>approx.</c>, with or without their last stop. Capitals do not matter.</param>
    /// <exception cref="ArgumentException">One is not a single word.</exception>
    public Parser WithAbbreviations(params IEnumerable<string> abbreviations)
    {
        ArgumentNullException.ThrowIfNull(abbreviations);
        string[] words = [.. abbreviations];
        foreach (string word in words.Where(word => !Abbreviations.CanBeOne(word)))
            throw new ArgumentException($"{Excerpt.Quoted(word)} is not a single word.", nameof(abbreviations));
        return Vary(Stores, TextRules with { Abbreviations = TextRules.Abbreviations.With(words) });
    }

    /// <summary>The tokens of one sentence, as this parser reads them: <c>didn't</c> is <c>did</c> and <c>n't</c>.</summary>
    /// <param name="sentence">Raw text.</param>
    public IReadOnlyList<Token> Tokenize(string sentence)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        return Rejoin(Tokenizer.Tokenize(sentence, TextRules));
    }

    /// <summary>Splits a text into sentences of tokens, as they are asked for.</summary>
    /// <param name="text">Raw text of any length.</param>
    public IEnumerable<IReadOnlyList<Token>> SplitSentences(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return SentenceSplitter.Split(text, TextRules).Select(Rejoin);
    }

    /// <summary>Reads sentences of tokens as they are asked for, in memory that does not grow with the text.</summary>
    /// <param name="reader">Raw text of any length. Token offsets count from where it stands now.</param>
    public IEnumerable<IReadOnlyList<Token>> SplitSentences(TextReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return SentenceSplitter.Split(reader, TextRules).Select(Rejoin);
    }

    /// <summary>Parses one sentence of tokens, which keep their offsets.</summary>
    /// <param name="sentence">The tokens, none of them empty.</param>
    /// <param name="preset">The trade between speed and accuracy.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public Parse ParseTokens(IEnumerable<Token> sentence, Preset preset = default, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        Token[] tokens = [.. sentence];
        foreach (var token in tokens)
            ArgumentException.ThrowIfNullOrEmpty(token.Text, nameof(sentence));
        return Parse(tokens, Search(preset), cancellation);
    }

    /// <summary>Parses sentences on several threads, and gives the parses in order, in bounded memory.</summary>
    /// <param name="sentences">Sentences of tokens. Those threads take them one at a time, a little ahead of the caller.</param>
    /// <param name="preset">The trade between speed and accuracy.</param>
    /// <param name="threads">The most sentences to parse at once, from 1 to 256. The default is one for each core.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public IEnumerable<Parse> ParseAll(
        IEnumerable<IEnumerable<Token>> sentences,
        Preset preset = default,
        int? threads = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sentences);
        if (threads is < 1 or > OrderedWork.MaxThreads)
            throw new ArgumentOutOfRangeException(nameof(threads), threads, $"It must be from 1 to {OrderedWork.MaxThreads}.");
        return OrderedWork.Select(
            sentences,
            (sentence, stop) => ParseTokens(sentence, preset, stop),
            threads ?? Math.Min(Environment.ProcessorCount, OrderedWork.MaxThreads),
            cancellation);
    }
}
