using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Papers.WorkingMemory;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Papers;

/// <summary><c>hhmm papers working-memory</c>: sentences in, how often a parser of superposed vectors completes each.</summary>
internal sealed class WorkingMemoryCommand : Command
{
    private static readonly MemorySettings Defaults = new();

    private readonly TextOptions input = new(offersLines: true);
    private readonly Option<string> grammarFile = new("--grammar")
    {
        HelpName = "FILE",
        Description = "A small hand-written grammar. Without it and without any text, the paper's experiment is run.",
    };

    private readonly RangedOption trials = new("--trials", 1, 100_000, "Trials for each sentence.", Defaults.Trials);
    private readonly RangedOption seed = new("--seed", 0, int.MaxValue, "The seed of the random vectors.", Defaults.Seed);
    private readonly RangedOption dimensions = new("--dimensions", 1, 10_000, "The units in a vector.", Defaults.Dimensions);
    private readonly RangedOption active =
        new("--active", 1, 10_000, "The units of a random vector that are not zero.", Defaults.Active);
    private readonly RangedOption descendants =
        new("--descendants", 1, 100, "The longest chain of left or right children, the paper's K.", Defaults.Descendants);

    private readonly Option<bool> newToken = new("--new-token")
    {
        Description = "Give a completed sign a new token, as the paper's prose does. Its equation keeps the old one.",
    };

    private readonly Terminal terminal;

    public WorkingMemoryCommand(Terminal terminal)
        : base("working-memory", "Parse with superposed vectors, and count the trials that succeed (Schuler 2014).")
    {
        this.terminal = terminal;
        input.AddTo(this);
        foreach (var option in (Option[])[grammarFile, trials, seed, dimensions, active, descendants, newToken])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult call)
    {
        var settings = new MemorySettings
        {
            Trials = call.GetValue(trials)!.Value,
            Seed = call.GetValue(seed)!.Value,
            Dimensions = call.GetValue(dimensions)!.Value,
            Active = call.GetValue(active)!.Value,
            Descendants = call.GetValue(descendants)!.Value,
            UsesNewToken = call.GetValue(newToken),
        };
        if (settings.Active > settings.Dimensions)
        {
            terminal.Error.WriteLine($"hhmm: --active is {settings.Active}, which is more than --dimensions.");
            return ExitCode.WrongCall;
        }

        string? file = call.GetValue(grammarFile);
        var grammar = file is null ? MemoryExperiment.PaperGrammar() : new NormalGrammar(GrammarPlan.Of(call, file).Model, file);
        bool isPapers = file is null && !OwnSentences.AreGiven(call);
        var stimuli = isPapers
            ? MemoryExperiment.PaperResults.Select(result =>
                (Words: result.Sentence.Split(' '), Paper: $"{result.Correct}/{MemoryExperiment.PaperTrials}", Source: ""))
            : input.Sentences(call, terminal).Where(sentence => sentence.Tokens.Length > 0)
                .Select(sentence => (Words: Words(sentence, grammar), Paper: "-", sentence.Source));

        var experiment = new MemoryExperiment(grammar, settings, terminal.Cancellation);
        terminal.Out.WriteLine("trials  correct  lost  scrambled    paper  sentence");
        foreach (var (words, paper, source) in stimuli)
        {
            var (correct, lost) = experiment.Run(words);
            int scrambled = experiment.Run(words, scrambles: true).Correct;
            string text = DisplayText.Printable(string.Join(' ', words));
            terminal.Out.WriteLine($"{settings.Trials,6}{correct,9}{lost,6}{scrambled,11}{paper,9}  {text}");
            terminal.EndResult(source);
        }

        return ExitCode.Success;
    }

    /// <summary>The words of a stimulus, without the punctuation that the grammar lacks.</summary>
    private static string[] Words(InputSentence sentence, NormalGrammar grammar)
    {
        string[] words = [.. sentence.Tokens.Select(token => token.Text)
            .Where(word => grammar.Words.Contains(word) || !word.All(char.IsPunctuation))];
        string? fault = words.Length > MemoryExperiment.MostWords ? $"has more than {MemoryExperiment.MostWords} words"
            : words is [] ? "has only punctuation"
            : Array.Find(words, word => !grammar.Words.Contains(word)) is { } unknown
                ? $"has the word '{DisplayText.Printable(unknown)}', which the grammar does not list"
            : null;
        return fault is null ? words : throw new InputException(sentence.Source, 0, $"sentence {sentence.Number} {fault}");
    }
}
