using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Scoring;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Language;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm score</c>: sentences in, their surprisal and perplexity out.</summary>
internal sealed class ScoreCommand : Command
{
    /// <summary>A share of unknown words above this suggests that the text is not written as the n-grams' was.</summary>
    private const double ManyUnknown = 0.25;

    private readonly DocumentOptions input = new(offersLines: true);
    private readonly ModelOptions models = new();

    private readonly Option<string> rows = new Option<string>("--by")
    {
        Description = "What a row stands for. A model's row has its perplexity on the whole text.",
        DefaultValueFactory = _ => ScoreTable.BySentence,
    }.AcceptOnlyFromAmong(ScoreTable.BySentence, ScoreTable.ByWord, ScoreTable.ByModel);

    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to score at once. The output is the same.", 1);

    private readonly Terminal terminal;

    public ScoreCommand(Terminal terminal)
        : base("score", "Score sentences and report perplexity, by the parser alone or mixed with n-grams.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        Add(rows);
        models.AddTo(this);
        Add(threads);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var model = models.Model(call, input, terminal);
        var table = new ScoreTable(terminal.Out, call.GetRequiredValue(rows), model);
        new OrderedWork<(string Source, string[] Words), (string Source, string[] Words, Estimate[] Events)>(
            input.Sentences(call, terminal).Select(sentence => (sentence.Source, ScoredWords.Of(sentence))),
            sentence => (sentence.Source, sentence.Words, [.. model.Estimates(sentence.Words, terminal.Cancellation)]),
            scored =>
            {
                table.Add(scored.Words, scored.Events);
                terminal.EndResult(scored.Source);
            }).Run(call.GetValue(threads) ?? 1);
        table.Finish();
        terminal.Out.Flush();

        var total = table.Total;
        if (model.Ngrams is { IsClosed: true } && total.Unknown > 0)
            terminal.Warn("the n-grams have no '<unk>', so they give each unknown word probability 0");
        if (model.Ngrams is not null && total.Unknown > ManyUnknown * total.Events)
            terminal.Warn("many words are unknown to the n-grams; check that the text has their case and their tokens");
        if (table.Impossible > 0)
            terminal.Warn($"the model gives no probability to {Wording.Count(table.Impossible, "event")}; each costs 100 bits");
        if (total.Events == 0)
            terminal.Warn("there are no sentences to score");
        else if (call.GetValue(rows) != ScoreTable.ByModel)
            terminal.Error.WriteLine(table.Summary);
    }
}
