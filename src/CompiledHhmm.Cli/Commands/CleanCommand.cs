using System.CommandLine;
using CompiledHhmm.Cli.Cleaning;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars;
using CompiledHhmm.Speech.Repairs;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm clean</c>: speech in, and out again line by line without its repairs and fillers.</summary>
internal sealed class CleanCommand : Command
{
    private readonly TextOptions input = new();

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

    private readonly Option<string[]> fillers = new("--filler")
    {
        HelpName = "WORDS",
        Description = "Another word or phrase to remove wherever it stands. Repeat the option, or put commas between several.",
    };

    private readonly Option<bool> ownFillers = new("--no-default-fillers") { Description = "Keep 'uh', 'um' and the like." };
    private readonly Terminal terminal;

    public CleanCommand(Terminal terminal)
        : base("clean", "Remove repairs and fillers from a transcript or a recogniser's output.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        Add(format);
        Add(grammar);
        Add(fillers);
        Add(ownFillers);
        Add(new CleanTrainCommand(terminal));
        Add(new CrossValidateCommand(terminal));
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var cleaner = call.GetValue(grammar) is { } model ? Load(call, model) : English();
        cleaner = WithFillers(cleaner, call);
        foreach (var line in input.Lines(call, terminal))
        {
            var cleaned = input.IsTokenized(call)
                ? cleaner.CleanTokens(line.Text, TextOptions.Tokens(line, isTokenized: true), terminal.Cancellation)
                : cleaner.Clean(line.Text, terminal.Cancellation);
            terminal.Out.WriteLine(call.GetValue(format) == "json" ? CleanedJson.Write(line.Text, cleaned) : cleaned.Text);
            terminal.EndResult(line.File);
        }
    }

    private SpeechCleaner WithFillers(SpeechCleaner cleaner, ParseResult call)
    {
        var given = (call.GetValue(fillers) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.RemoveEmptyEntries));
        try
        {
            return cleaner.WithFillers(call.GetValue(ownFillers) ? given : cleaner.Fillers.Concat(given));
        }
        catch (ArgumentException)
        {
            throw new InputException(fillers.Name, 0, "every filler must have a word, as in --filler \"hmm,you know\"");
        }
    }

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
