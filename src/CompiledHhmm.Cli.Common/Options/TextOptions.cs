using System.CommandLine;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Options;

/// <summary>A sentence, and where it came from.</summary>
/// <param name="Tokens">Empty for a blank line of tokenised input.</param>
/// <param name="Source">The name of its file.</param>
/// <param name="Number">Its number in that file, from 1. In tokenised input, that is its line.</param>
internal readonly record struct InputSentence(Token[] Tokens, string Source, long Number);

/// <summary>The options of every command that reads sentences: from files, standard input or the command line.</summary>
/// <param name="offersLines">Whether the command takes <c>--lines</c>.</param>
internal class TextOptions(bool offersLines = false)
{
    /// <summary>A line's tree is held whole, so its tokens bound the memory.</summary>
    public const int MaxTokensInLine = 1_000_000;

    private readonly Argument<string[]> files = new("FILE") { Description = "Text files. Without any, standard input is read." };
    private readonly Option<string> text = new("--text") { HelpName = "TEXT", Description = "Read this text in place of files." };

    private readonly Option<bool> tokenized = new("--tokenized")
    {
        Description = "The input has one sentence a line, with white space between its tokens.",
    };

    private readonly Option<bool> lines = new("--lines") { Description = "The input has one sentence of raw text a line." };

    public virtual void AddTo(Command command)
    {
        command.Add(files);
        command.Add(text);
        command.Add(tokenized);
        if (offersLines)
            command.Add(lines);
        command.Validators.Add(result =>
        {
            if (result.GetResult(text) is not null && result.GetResult(files) is { Tokens.Count: > 0 })
                result.AddError("Give either --text or files, not both.");
            if (offersLines && result.GetValue(lines) && result.GetValue(tokenized))
                result.AddError("Give either --lines or --tokenized, not both.");
        });
    }

    public bool IsTokenized(ParseResult call) => call.GetValue(tokenized);

    /// <summary>Whether each line of the input gets a result of its own.</summary>
    public bool HasLines(ParseResult call) => IsTokenized(call) || (offersLines && call.GetValue(lines));

    /// <summary>Whether a result must say which file it is from.</summary>
    public bool HasSeveralFiles(ParseResult call) => call.GetValue(files) is [_, _, ..];

    /// <summary>How the call reads raw text. A parser's words tell whether a hyphen at the end of a line breaks one.</summary>
    public virtual TextRules Rules(ParseResult call, Parser? parser) => parser?.TextRules ?? TextRules.Default;

    public IEnumerable<InputSentence> Sentences(ParseResult call, Terminal terminal, Parser? parser = null) =>
        Read(call, terminal, (reader, name) => Numbered(call, terminal, reader, name, Rules(call, parser)));

    /// <summary>
    /// The sentences of each document, and after them one without tokens. A document is a file, unless the input
    /// <see cref="HasLines"/>. Then it is a line, and its sentences have that line's number.
    /// </summary>
    public IEnumerable<InputSentence> Documents(ParseResult call, Terminal terminal, Parser parser)
    {
        var rules = Rules(call, parser);
        return Read(call, terminal, (reader, name) => HasLines(call)
            ? TextInput.Lines(reader, name).SelectMany(line => Ended(SentencesIn(line), name, line.Number))
            : Ended(Split(call, terminal, reader, name, rules), name, 0));

        IEnumerable<Token[]> SentencesIn(Line line) =>
            IsTokenized(call) ? [Tokens(line, isTokenized: true)] : SentenceSplitter.Split(line.Text, rules);

        static IEnumerable<InputSentence> Ended(IEnumerable<Token[]> sentences, string name, int line) =>
            sentences.Where(tokens => tokens.Length > 0).Append([]).Select(tokens => new InputSentence(tokens, name, line));
    }

    /// <summary>The sentences of one file, read as the call's own are.</summary>
    public IEnumerable<InputSentence> SentencesOf(string path, ParseResult call, Terminal terminal) =>
        ReadFile(path, terminal, (reader, name) => Numbered(call, terminal, reader, name, Rules(call, parser: null)));

    public IEnumerable<Line> Lines(ParseResult call, Terminal terminal) =>
        Read(call, terminal, (reader, name) => TextInput.Lines(reader, name));

    /// <summary>Reads each input in turn, given its text and its name.</summary>
    public IEnumerable<T> Read<T>(ParseResult call, Terminal terminal, Func<TextReader, string, IEnumerable<T>> read) =>
        call.GetValue(text) is { } given
            ? read(new StringReader(given), "--text")
            : (call.GetValue(files) is [_, ..] paths ? paths : ["-"]).SelectMany(path => ReadFile(path, terminal, read));

    /// <summary>The sentences of running text.</summary>
    protected virtual IEnumerable<Token[]> Split(
        ParseResult call, Terminal terminal, TextReader reader, string name, TextRules rules) =>
        SentenceSplitter.Split(reader, rules);

    private static IEnumerable<T> ReadFile<T>(string path, Terminal terminal, Func<TextReader, string, IEnumerable<T>> read)
    {
        if (IsSentence(path))
            throw new InputException(path, 0, "there is no such file; if this is the text itself, put --text before it");
        string name = Terminal.NameOf(path);
        using var reader = terminal.Open(path);
        foreach (var item in read(reader, name))
            yield return item;
    }

    private static bool IsSentence(string path) =>
        path.Contains(' ') && path.IndexOfAny(['/', '\\']) < 0 && !Path.HasExtension(path) && !Path.Exists(path);

    private IEnumerable<InputSentence> Numbered(
        ParseResult call, Terminal terminal, TextReader reader, string name, TextRules rules)
    {
        bool isTokenized = IsTokenized(call);
        var sentences = HasLines(call)
            ? TextInput.Lines(reader, name).Select(line => Tokens(line, isTokenized, rules))
            : Split(call, terminal, reader, name, rules);
        long number = 0;
        foreach (var tokens in sentences)
            yield return new InputSentence(tokens, name, ++number);
    }

    public static Token[] Tokens(Line line, bool isTokenized, TextRules? rules = null)
    {
        var tokens = isTokenized
            ? Tokenizer.SplitAtWhiteSpace(line.Text, MaxTokensInLine + 1)
            : Tokenizer.Tokenize(line.Text, rules);
        return tokens.Length <= MaxTokensInLine
            ? tokens
            : throw line.Refuse($"the line has more than {MaxTokensInLine} tokens; put one sentence on each line");
    }
}
