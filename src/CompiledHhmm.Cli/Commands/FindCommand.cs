using System.CommandLine;
using System.CommandLine.Parsing;
using CompiledHhmm.Cli.Finding;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Text;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm find</c>: text or trees in, the matches of a pattern out.</summary>
internal sealed class FindCommand : Command
{
    private readonly Argument<string> pattern = new("PATTERN")
    {
        Description = "A pattern in Tregex notation, such as \"NP < PP\" for an NP that has a PP as a child. "
            + "If it starts with a dash, put it in round brackets.",
    };

    private readonly Option<bool> trees = new("--trees") { Description = "The input is files or folders of Penn-style trees." };
    private readonly Option<bool> count = new("--count") { Description = "Write only the number of nodes that match." };

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write matches: as a tree (the default) or as text, one to a line, or as JSON for each sentence.",
    }.AcceptOnlyFromAmong("tree", "text", "json");

    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to search at once. The output is the same.", 1);
    private readonly DocumentOptions input = new(offersLines: true);
    private readonly DecodingOptions decoding = new();
    private readonly TreebankOptions reading = new();
    private readonly Terminal terminal;

    public FindCommand(Terminal terminal)
        : base("find", "Search text or a treebank for the phrases that match a pattern.")
    {
        this.terminal = terminal;
        Add(pattern);
        Option[] common = [trees, count, format, threads];
        foreach (var option in common)
            Add(option);
        input.AddTo(this);
        decoding.AddTo(this);
        reading.AddTo(this);
        Validators.Add(result =>
        {
            var given = Options.Where(option => result.GetResult(option) is OptionResult { Implicit: false }).ToList();
            bool hasTrees = given.Contains(trees);
            if (given.Except(common).FirstOrDefault(option => reading.All.Contains(option) != hasTrees) is { } stray)
                result.AddError($"{stray.Name} {(hasTrees ? "is for text, so it does not go with" : "needs")} --trees.");
            if (given.Contains(count) && given.Contains(format))
                result.AddError("Give either --count or --format, not both.");
        });
        SetAction(Run);
    }

    private int Run(ParseResult call)
    {
        if (Read(call.GetRequiredValue(pattern)) is not { } query)
            return ExitCode.WrongCall;
        bool keepsLines = input.IsTokenized(call) || call.GetValue<bool>("--lines");
        var writer = new MatchWriter(terminal, query, call.GetValue(count) ? null : call.GetValue(format) ?? "tree", keepsLines);
        if (call.GetValue(trees))
        {
            string[] paths = call.GetValue<string[]>("FILE") is [_, ..] given ? given : ["-"];
            Search(reading.Read(call, paths, terminal), entry => new(entry.File, entry.Line, entry.Tree, Parse: null));
        }
        else
        {
            var parser = decoding.Parser(call);
            var search = parser.Search(decoding.Preset(call));
            Search(input.Sentences(call, terminal, parser), sentence =>
            {
                var parse = parser.Parse(sentence.Tokens, search, terminal.Cancellation);
                return new(sentence.Source, sentence.Number, sentence.Tokens is [] ? null : parse.Tree, parse);
            });
        }

        return writer.Finish();

        void Search<T>(IEnumerable<T> items, Func<T, SearchedTree> read) =>
            new OrderedWork<T, MatchWriter.Result>(items, item => writer.Search(read(item)), writer.Write)
                .Run(call.GetValue(threads) ?? 1);
    }

    private TreeQuery? Read(string text)
    {
        try
        {
            return new(text);
        }
        catch (TreePatternException fault)
        {
            string before = DisplayText.Printable(text[..(fault.Column - 1)]);
            terminal.Error.WriteLine($"hhmm: the pattern has a fault at {DisplayText.Printable(fault.Message)}");
            terminal.Error.WriteLine($"  {DisplayText.Printable(text)}\n  {new string(' ', DisplayText.Columns(before))}^");
            return null;
        }
    }
}
