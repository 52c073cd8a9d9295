using System.CommandLine;
using CompiledHhmm.Cli.Cleaning;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Grammars;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm clean</c>: speech in, and out again line by line without its repairs and fillers.</summary>
internal sealed class CleanCommand : Command
{
    private readonly Argument<string[]> files = new("FILE") { Description = "Transcripts. Without any, standard input is read." };
    private readonly Option<string> text = new("--text") { HelpName = "TEXT", Description = "Clean this in place of files." };
    private readonly Option<bool> tokenized = new("--tokenized") { Description = "Split each line at white space alone." };

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "The fluent text, or for each line an object that also has the spans of what was removed.",
        DefaultValueFactory = _ => "text",
    }.AcceptOnlyFromAmong("text", "json");

    private readonly Option<string> grammar = new("--grammar")
    {
        HelpName = "FILE",
        Description = "A model from 'hhmm clean train', in place of the English one.",
    };

    private readonly Terminal terminal;

    public CleanCommand(Terminal terminal)
        : base("clean", "Remove repairs and fillers from a transcript or a recogniser's output.")
    {
        this.terminal = terminal;
        Add(files);
        foreach (var option in (Option[])[text, tokenized, format, grammar])
            Add(option);
        Add(new CleanTrainCommand(terminal));
        Add(new CrossValidateCommand(terminal));
        Validators.Add(result =>
        {
            if (result.GetResult(text) is not null && result.GetResult(files) is { Tokens.Count: > 0 })
                result.AddError("--text takes the place of files: give one or the other.");
        });
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var cleaner = call.GetValue(grammar) is { } model ? Load(call, model) : English();
        if (call.GetValue(text) is { } given)
        {
            Clean(new StringReader(given), "--text");
            return;
        }

        foreach (string path in call.GetValue(files) is [_, ..] paths ? paths : ["-"])
        {
            using var reader = path == "-" ? TextInput.Open(terminal.Input, Terminal.InputName) : TextInput.Open(path);
            Clean(reader, path == "-" ? Terminal.InputName : path);
        }

        void Clean(TextReader reader, string name)
        {
            foreach (var line in TextInput.Lines(reader, name))
            {
                var cleaned = call.GetValue(tokenized)
                    ? cleaner.CleanTokens(line.Text, Tokens(line), terminal.Cancellation)
                    : cleaner.Clean(line.Text, terminal.Cancellation);
                terminal.Out.WriteLine(call.GetValue(format) == "json" ? CleanedJson.Write(line.Text, cleaned) : cleaned.Text);
                terminal.FlushIfAwaited(name);
            }
        }
    }

    private static Token[] Tokens(Line line) =>
        Tokenizer.SplitAtWhiteSpace(line.Text, TextOptions.MaxTokensInLine + 1) is { Length: <= TextOptions.MaxTokensInLine } all
            ? all
            : throw line.Refuse($"the line has more than {TextOptions.MaxTokensInLine} tokens; put one utterance on each line");

    private SpeechCleaner Load(ParseResult call, string model)
    {
        var parser = GrammarLoader.Load(GrammarPlan.Of(call, model));
        string path = Path.ChangeExtension(model, RepairWeights.Extension);
        if (!File.Exists(path))
        {
            terminal.Warn($"there is no {path}, so the English weights are used with this grammar; see 'hhmm clean train'");
            return new SpeechCleaner(English().Finder with { Parser = parser });
        }

        using var weights = File.OpenRead(path);
        return SpeechCleaner.Load(parser, weights);
    }

#if WITHOUT_ENGLISH
    private static SpeechCleaner English() =>
        throw new InputException("--grammar", 0, "must name a repair model, since this build has no English one");
#else
    private static SpeechCleaner English() => CompiledHhmm.English.EnglishSpeech.Cleaner;
#endif
}
