using System.CommandLine;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Options;

/// <summary>A sentence, and where it came from.</summary>
/// <param name="Tokens">Empty for a blank line of tokenised input.</param>
/// <param name="Source">The name of its file.</param>
/// <param name="Number">Its number in that file, from 1. In tokenised input, that is its line.</param>
internal readonly record struct InputSentence(Token[] Tokens, string Source, long Number);

/// <summary>The options of every command that reads sentences: from files, standard input or the command line.</summary>
internal sealed class TextOptions
{
    /// <summary>A line's tree is held whole, so its tokens bound the memory.</summary>
    public const int MaxTokensInLine = 1_000_000;

    private readonly Argument<string[]> files = new("FILE") { Description = "Text files. Without any, standard input is read." };
    private readonly Option<string> text = new("--text") { HelpName = "TEXT", Description = "Read this text in place of files." };

    private readonly Option<bool> tokenized = new("--tokenized")
    {
        Description = "The input has one sentence a line, with white space between its tokens.",
    };

    public void AddTo(Command command)
    {
        command.Add(files);
        command.Add(text);
        command.Add(tokenized);
        command.Validators.Add(result =>
        {
            if (result.GetResult(text) is not null && result.GetResult(files) is { Tokens.Count: > 0 })
                result.AddError("Give either --text or files, not both.");
        });
    }

    public IEnumerable<InputSentence> Sentences(ParseResult call, Terminal terminal)
    {
        bool lines = call.GetValue(tokenized);
        if (call.GetValue(text) is { } given)
            return Read("--text", () => new StringReader(given), lines);
        return (call.GetValue(files) is [_, ..] paths ? paths : ["-"]).SelectMany(path => path == "-"
            ? Read(Terminal.InputName, () => TextInput.Open(terminal.Input, Terminal.InputName), lines)
            : Read(path, () => TextInput.Open(path), lines));
    }

    private static IEnumerable<InputSentence> Read(string name, Func<TextReader> open, bool lines)
    {
        using var reader = open();
        long number = 0;
        foreach (var tokens in lines ? TextInput.Lines(reader, name).Select(Tokens) : SentenceSplitter.Split(reader))
            yield return new InputSentence(tokens, name, ++number);
    }

    private static Token[] Tokens(Line line) =>
        Tokenizer.SplitAtWhiteSpace(line.Text, most: MaxTokensInLine + 1) is { Length: <= MaxTokensInLine } tokens
            ? tokens
            : throw line.Refuse($"the line has more than {MaxTokensInLine} tokens; put one sentence on each line");
}
