using System.CommandLine;
using System.CommandLine.Parsing;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Suites;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm eval</c>: bracket scores in EVALB's report, or accuracy on SyntaxGym suites.</summary>
internal sealed class EvalCommand : Command
{
    private const int MaxWarnings = 10;

    private readonly Argument<string> goldPath = new("GOLD")
    {
        Description = "The gold trees, or SyntaxGym suites (.json): a file or a folder.",
    };

    private readonly Argument<string> predictedPath = new("PREDICTED")
    {
        Description = "The parser's trees in the same order: a file, a folder, or - for standard input. Suites need none.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> parametersPath = new("--params")
    {
        HelpName = "FILE",
        Description = "An EVALB parameter file. Without one, Collins's conventions apply and the root is ignored.",
    };

    private readonly Option<bool> summaryOnly = new("--summary")
    {
        Description = "Leave out the row for each sentence or suite.",
    };

    private readonly TreebankOptions reading = new();
    private readonly DecodingOptions decoding = new();

    private readonly Terminal terminal;

    public EvalCommand(Terminal terminal)
        : base("eval", "Score predicted trees against gold trees, as EVALB does, or a parser on SyntaxGym suites.")
    {
        this.terminal = terminal;
        Add(goldPath);
        Add(predictedPath);
        Add(parametersPath);
        Add(summaryOnly);
        reading.AddTo(this);
        decoding.AddTo(this);
        Validators.Add(Validate);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        if (call.GetValue(predictedPath) is null)
            ScoreSuites(call);
        else
            ScoreTrees(call);
    }

    private void Validate(CommandResult result)
    {
        var given = result.Children.OfType<OptionResult>().Where(option => !option.Implicit).Select(option => option.Option);
        bool hasPredicted = result.GetResult(predictedPath) is { Tokens.Count: > 0 };
        string? gold = result.GetResult(goldPath) is { Tokens: [var token] } ? token.Value : null;
        Option[] forTrees = [parametersPath, .. reading.All];
        if (hasPredicted && given.Except([summaryOnly, .. forTrees]).FirstOrDefault() is { } stray)
            result.AddError($"{stray.Name} is for SyntaxGym suites: PREDICTED is parsed already.");
        else if (!hasPredicted && gold is not null && !Directory.Exists(gold) && !SuiteReader.IsSuite(gold))
            result.AddError($"PREDICTED is missing, and '{gold}' is neither a SyntaxGym suite (.json) nor a folder of them.");
        else if (!hasPredicted && given.Intersect(forTrees).FirstOrDefault() is { } early)
            result.AddError($"{early.Name} is for trees, and needs PREDICTED.");
    }

    private void ScoreSuites(ParseResult call)
    {
        var suites = SuiteReader.ReadAll(call.GetRequiredValue(goldPath));
        var start = decoding.Parser(call).Begin(decoding.Preset(call));
        var scores = suites.ConvertAll(suite => SuiteScore.Of(suite, start, terminal.Cancellation));
        SuiteReport.Write(terminal.Out, scores, call.GetValue(summaryOnly));
    }

    private void ScoreTrees(ParseResult call)
    {
        var rules = ParameterFile.Load(call.GetValue(parametersPath));
        var gold = ReadGold(call, call.GetRequiredValue(goldPath));
        var predicted = ReadPredictions(call, call.GetRequiredValue(predictedPath), gold);
        var scores = new Evalb(rules, gold.Select(entry => entry.IsSkipped ? null : entry.Tree).Zip(predicted));

        terminal.Cancellation.ThrowIfCancellationRequested();
        scores.Write(terminal.Out, call.GetValue(summaryOnly));
        terminal.Out.Flush();
        WarnOfUnscored(gold, scores.Sentences);
    }

    private List<TreebankEntry> ReadGold(ParseResult call, string path) =>
        reading.ReadInPlace(call, [path], terminal).ToList() is [_, ..] gold
            ? gold
            : throw new InputException(path, 0, "holds no trees");

    private IEnumerable<Tree[]> ReadPredictions(ParseResult call, string path, List<TreebankEntry> gold)
    {
        int lines = 0;
        var predicted = reading.ReadInPlace(call, [path], terminal, Predictions.MaxDepth, onLine: () => lines++).ToList();
        return Predictions.Align(gold, predicted, Directory.Exists(path) ? 0 : lines, Terminal.NameOf(path));
    }

    private void WarnOfUnscored(List<TreebankEntry> gold, IReadOnlyList<SentenceScore> scores)
    {
        foreach (var (index, score) in scores.Index().Where(each => each.Item.Cause is not null).Take(MaxWarnings))
            terminal.Warn($"sentence {index + 1} ({gold[index].File}:{gold[index].Line}): {score.Cause}");

        if (BracketScore.Sum(scores) is { Failed: > 0 } strict)
        {
            terminal.Warn($"the scores leave out {strict.Failed} of {scores.Count} sentences; "
                + $"with their brackets counted as missed, the F-measure is {strict.F1:F2}");
        }
    }
}
