using System.CommandLine;
using CompiledHhmm.Cli.Measuring;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm predict</c>: the start of a sentence in, its likeliest continuations out.</summary>
internal sealed class PredictCommand : Command
{
    /// <summary>The surprisal that marks a word that no analysis takes.</summary>
    private const double PassedOver = 100;

    private readonly Option<string> text = new("--text")
    {
        HelpName = "PREFIX",
        Description = "The words so far, which may be none. Of several sentences, the last is continued.",
        Required = true,
    };

    private readonly RangedOption count = new("--count", 0, 1_000_000, "The most words or tags to list.", 10);
    private readonly Option<bool> tags = new("--tags") { Description = "List part-of-speech tags in place of words." };
    private readonly DecodingOptions decoding = new();
    private readonly Terminal terminal;

    public PredictCommand(Terminal terminal)
        : base("predict", "List the likeliest next words, and the probability that the sentence ends.")
    {
        this.terminal = terminal;
        Add(text);
        Add(count);
        Add(tags);
        decoding.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var parser = decoding.Parser(call);
        var state = parser.Begin(decoding.Preset(call));
        var tokens = SentenceSplitter.Split(new StringReader(call.GetRequiredValue(text))).LastOrDefault([]);
        foreach (var token in parser.Rejoin(tokens))
        {
            state = state.Advance(token, terminal.Cancellation);
            if (state.Surprisal == PassedOver)
                terminal.Warn($"word {state.Length}, '{DisplayText.Printable(token.Text)}', does not fit, so it is passed over");
        }

        int most = call.GetValue(count)!.Value;
        var (kind, continuations) = call.GetValue(tags) ? ("tag", state.PredictTags(most)) : ("word", state.Predict(most));
        var table = new TsvWriter(terminal.Out);
        Row("kind", "next", "probability");
        foreach (var next in continuations)
            Row(kind, CellText.NeverMissing(next.Text), $"{next.Probability:G6}");
        Row("end", "", $"{state.EndProbability:G6}");

        void Row(params string[] cells)
        {
            Array.ForEach(cells, table.Write);
            table.EndRow();
        }
    }
}
