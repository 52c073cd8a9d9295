using System.CommandLine;
using CompiledHhmm.Cli.Interpreting;
using CompiledHhmm.Cli.Rescoring;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm interpret</c>: sentences or lattices in, their meanings in a world out.</summary>
internal sealed class InterpretCommand : Command
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Text files, in which each line ends a sentence, or lattices. Without any, standard input is read.",
    };

    private readonly Option<string> text = new("--text") { HelpName = "TEXT", Description = "Read this text in place of files." };
    private readonly Option<bool> tokenized = new("--tokenized") { Description = "Split each line at white space only." };
    private readonly Option<bool> trace = new("--trace") { Description = "Also list the candidates after each word." };
    private readonly Option<bool> lattices = new("--lattices") { Description = "Read word lattices, or folders of them." };

    private readonly Option<string> symbols = new("--symbols")
    {
        HelpName = "FILE",
        Description = "The symbol table of lattices that have numbers for words.",
    };

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write each result. Either takes one line.",
        DefaultValueFactory = _ => "text",
    }.AcceptOnlyFromAmong("text", "json");

    private readonly WorldOptions world = new();
    private readonly WeightOptions weights = new();
    private readonly Terminal terminal;

    public InterpretCommand(Terminal terminal)
        : base("interpret", "Find what sentences or lattices mean in a world.")
    {
        this.terminal = terminal;
        Add(files);
        world.AddTo(this);
        foreach (var option in (Option[])[text, tokenized, format, trace, lattices, symbols])
            Add(option);
        weights.AddTo(this);
        Validators.Add(result =>
        {
            if (result.GetResult(text) is not null && result.GetResult(files) is { Tokens.Count: > 0 })
                result.AddError("Give either --text or files, not both.");
            if (IsGiven(lattices) && (IsGiven(text) || IsGiven(trace) || IsGiven(tokenized)))
                result.AddError("--text, --tokenized and --trace are for text, not for --lattices.");
            var lattice = result.GetResult(files)?.Tokens.FirstOrDefault(file => UtteranceOptions.IsNamedAsLattice(file.Value));
            if (lattice is not null && !IsGiven(lattices))
                result.AddError($"{lattice.Value} is named as a lattice, so it needs --lattices.");

            bool IsGiven(Option option) => result.GetResult(option) is { Implicit: false };
        });
        SetAction(Run);
    }

    private int Run(ParseResult call)
    {
        var absent = new AbsentNames(terminal);
        var batch = new InterpretBatch(world.Interpreters(call, absent, terminal), absent, terminal)
        {
            WritesJson = call.GetValue(format) == "json",
            Traces = call.GetValue(trace),
            IsTokenized = call.GetValue(tokenized),
        };
        string[] paths = call.GetValue(files) is [_, ..] named ? named : ["-"];
        foreach (string path in call.GetValue(lattices) ? paths.SelectMany(Expand) : paths)
        {
            try
            {
                Read(call, path, batch);
            }
            catch (InputException fault) when (fault.File == path)
            {
                batch.Refuse(fault);
            }
        }

        return batch.HasFailed ? ExitCode.Failure : ExitCode.Success;

        string[] Expand(string path) => UtteranceOptions.Expand(path, batch.Refuse);
    }

    private void Read(ParseResult call, string path, InterpretBatch batch)
    {
        var (name, reader) = call.GetValue(text) is { } given ? ("--text", new StringReader(given))
            : path == "-" ? (Terminal.InputName, TextInput.Open(terminal.Input, Terminal.InputName))
            : (path, TextInput.Open(path));
        using (reader)
        {
            if (call.GetValue(lattices))
                batch.Hear(name, Lattice.Read(reader, name, call.GetValue(symbols), batch.Refuse), weights.Read(call));
            else
                batch.Read(TextInput.Lines(reader, name));
        }
    }
}
