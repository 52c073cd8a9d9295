using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using CompiledHhmm.Cli.Exploring;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Json;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm explore</c>: text in, a page that shows the parser at work out.</summary>
internal sealed class ExploreCommand : Command
{
    private const int MaxSentenceTokens = Snapshot.MaxSentenceTokens, MaxTokens = 2000;

    private readonly DocumentOptions input = new();
    private readonly DecodingOptions decoding = new();
    private readonly Option<string> output =
        new("--output", "-o") { HelpName = "PAGE", Description = "The HTML file to write.", Required = true };
    private readonly Terminal terminal;

    public ExploreCommand(Terminal terminal)
        : base("explore",
            $"Show the parser at work in one HTML file, on up to {MaxTokens} tokens ({MaxSentenceTokens} a sentence).")
    {
        this.terminal = terminal;
        input.AddTo(this);
        Add(output);
        decoding.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        string file = call.GetRequiredValue(output);
        OutputPath.Check(file, "page");

        var sentences = Sentences(call, file);
        var parser = decoding.Parser(call);
        var (start, glossary) = (parser.Begin(decoding.Preset(call)), new Glossary(parser.Grammar));
        JsonArray data = [.. sentences.Select(tokens => Explore(start, parser.Rejoin(tokens), glossary))];
        string page = ExplorerPage.Write(JsonLine.Write(data));
        AtomicFile.Write(file, stream => stream.Write(Encoding.UTF8.GetBytes(page)));
        terminal.Error.WriteLine($"Wrote {file}: open it in a browser.");
    }

    private JsonObject Explore(ParserState state, Token[] tokens, Glossary glossary)
    {
        List<Snapshot> words = [];
        foreach (var token in tokens)
            words.Add(new Snapshot(state = state.Advance(token, terminal.Cancellation), words.LastOrDefault()));
        return PageData.Sentence(words, state.Finish(terminal.Cancellation), glossary);
    }

    private List<Token[]> Sentences(ParseResult call, string page)
    {
        List<Token[]> sentences = [];
        int total = 0;
        foreach (var (tokens, source, number) in input.Sentences(call, terminal).Where(sentence => sentence.Tokens.Length > 0))
        {
            if (OutputPath.IsSameFile(page, source))
                throw new InputException(page, 0, "is also the input: write the page elsewhere");
            if (tokens.Length > MaxSentenceTokens)
            {
                throw new InputException(source, 0,
                    $"sentence {number} has more than the {MaxSentenceTokens} tokens that a page can show");
            }

            if ((total += tokens.Length) > MaxTokens)
                throw new InputException(source, 0, $"a page holds {MaxTokens} tokens: end the text before sentence {number}");
            sentences.Add(tokens);
        }

        return total > 0 ? sentences : throw new InputException("explore", 0, "the text has no words");
    }
}
