using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Rescoring;
using CompiledHhmm.Cli.Scoring;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Formats;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm rescore</c>: lattices or n-best lists in, best paths or rescored lists out.</summary>
internal sealed class RescoreCommand : Command
{
    private readonly UtteranceOptions input = new();
    private readonly WeightOptions weighting = new();
    private readonly DecodingOptions decoding = new(offersStores: false);
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Utterances to decode at once. The output is the same.", 1);

    private readonly Option<bool> tokenized = new("--tokenized")
    {
        Description = "Score words exactly as written: do not split them, or allow for missing capitals and stops.",
    };

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "What to write. The default is tree (name, words and tree) for a lattice, and nbest for a list.",
    }.AcceptOnlyFromAmong(RescoreFormat.Names);

    private readonly Option<string> references = new("--references")
    {
        HelpName = "FILE",
        Description = "What was said, as a name and words on each line. Word error rates go to standard error.",
    };

    private readonly Option<string> baseline = new("--baseline")
    {
        HelpName = "FILE",
        Description = "The recogniser's own transcripts, for the error rate before rescoring.",
    };

    private readonly Option<string> arpa = new("--arpa")
    {
        HelpName = "FILE",
        Description = "N-grams to score paths with, in place of the lattice's language scores: an ARPA file, or pocketsphinx's "
            + $".lm.bin. The defaults are then --lattice-lm-weight {RescoringWeights.ForNgrams.Language} "
            + $"and --lm-weight {RescoringWeights.ForNgrams.Parser}.",
    };

    private readonly Option<bool> tune = new("--tune") { Description = "Tune the weights on the references, and print them." };
    private readonly Terminal terminal;

    public RescoreCommand(Terminal terminal)
        : base("rescore", "Find the best paths of word lattices, or add the parser's score to n-best lists.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        weighting.AddTo(this);
        foreach (var option in (Option[])[arpa, tokenized, format, references, baseline, tune, threads])
            Add(option);
        decoding.AddTo(this);
        Validators.Add(result =>
        {
            if (result.GetResult(references) is null && (result.GetValue(tune) || result.GetResult(baseline) is not null))
                result.AddError("--tune and --baseline need --references.");
        });
        SetAction(Run);
    }

    private int Run(ParseResult call)
    {
        var (said, heard) = (Transcripts(references), Transcripts(baseline));
        var parser = decoding.Parser(call);
        var rescorer = new LatticeRescorer(parser, decoding.Preset(call), call.GetValue(tokenized));
        var ngrams = call.GetValue(arpa) is { } file ? ModelOptions.Ngrams(file, terminal) : null;
        var batch = new RescoreBatch(rescorer, ngrams, call.GetValue(threads) ?? 1, terminal);
        var utterances = input.Read(call, terminal, batch.Report);
        if (ngrams is null && !parser.Grammar.IsHandWritten)
            utterances = batch.WarnOfPosteriors(utterances);
        var weights = weighting.Read(call, ngrams is null ? new() : RescoringWeights.ForNgrams);
        if (call.GetValue(tune))
        {
            utterances = [.. utterances];
            weights = batch.Tune(utterances, said!, weights);
            terminal.Error.WriteLine($"tuned weights: {weighting.Spell(weights)}");
        }

        var errors = said is null ? null : new ErrorReport(said, heard);
        batch.Write(utterances, weights, call.GetValue(format), decoding.Preset(call) == Preset.Exact, errors);
        terminal.Out.Flush();
        errors?.Write(terminal.Error);
        return batch.HasFaults ? ExitCode.Failure : ExitCode.Success;

        TranscriptFile? Transcripts(Option<string> option) => call.GetValue(option) is { } path ? new(path) : null;
    }
}
