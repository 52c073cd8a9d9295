using System.CommandLine;
using CompiledHhmm.Cli.Categorial;
using CompiledHhmm.Cli.Measuring;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm measures</c>: text or a table of stimuli in, complexity measures out.</summary>
internal sealed class MeasuresCommand : Command
{
    private readonly DocumentOptions input = new();
    private readonly TableOptions table = new();
    private readonly DecodingOptions decoding = new();
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to measure at once. The output is the same.", 1);

    private readonly Option<bool> gcg = new("--gcg")
    {
        Description = "Use the categorial English model, which adds the measures of fillers and gaps.",
    };

    private readonly Terminal terminal;

    public MeasuresCommand(Terminal terminal)
        : base("measures", "Write each word's surprisal, entropy and memory load as a TSV table.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        table.AddTo(this);
        decoding.AddTo(this);
        Add(gcg);
        Add(threads);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var stimuli = table.Read(call, terminal);
        var parser = call.GetValue(gcg) ? CategorialModel.Of(call, decoding) : decoding.Parser(call);
        var start = parser.Begin(decoding.Preset(call));
        var gaps = CategorialGrammar.Of(parser) is { } grammar ? new GapObserver(parser, grammar, decoding.Preset(call)) : null;
        if (gaps is not null && parser.Stores is not null)
            throw new InputException("--decoder store", 0, "cannot measure fillers and gaps, which a categorial model adds");
        var output = new MeasureWriter(terminal.Out, parser.Engine.Tables.Sizes.Depth, isCategorial: gaps is not null);
        bool isTokenized = input.IsTokenized(call);

        if (stimuli is null)
        {
            using var rows = new WordRows(output, isTokenized);
            var sentences = input.Sentences(call, terminal, parser)
                .Select(each => each with { Tokens = parser.Rejoin(each.Tokens) });
            Measure(sentences, sentence => sentence.Tokens, (sentence, measures) =>
            {
                rows.Add(sentence, measures);
                terminal.EndResult(sentence.Source);
            });
        }
        else
        {
            var rows = new TableRows(output, stimuli.Table, terminal.Warn);
            var sentences = stimuli.Sentences(isTokenized, input.Rules(call, parser), terminal.Warn);
            Measure(sentences, sentence => sentence.Tokens, rows.Add);
            rows.Finish();
        }

        void Measure<T>(IEnumerable<T> sentences, Func<T, Token[]> tokens, Action<T, Measured[]> write) =>
            new OrderedWork<T, (T Sentence, Measured[] Measures)>(
                sentences,
                sentence => (sentence, Measured.Tokens(start, gaps, tokens(sentence), terminal.Cancellation)),
                result => write(result.Sentence, result.Measures)).Run(call.GetValue(threads) ?? 1);
    }
}
