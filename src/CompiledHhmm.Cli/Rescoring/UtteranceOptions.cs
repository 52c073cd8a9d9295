using System.CommandLine;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Rescoring;

/// <summary>The options that name lattices and n-best lists: in files, in folders, or on standard input.</summary>
internal sealed class UtteranceOptions
{
    private static readonly string[] Endings = [".lat", ".slf", ".lat.gz", ".slf.gz"];

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Lattices, n-best lists, or folders of .lat and .slf files. Without any, standard input is read.",
    };

    private readonly Option<string> symbols = new("--symbols")
    {
        HelpName = "FILE",
        Description = "The symbol table of Kaldi or OpenFst lattices that have numbers for words.",
    };

    private readonly Option<string> arcs = new Option<string>("--arcs")
    {
        Description = "Whether OpenFst arcs have one label or two, if their fields do not tell.",
    }.AcceptOnlyFromAmong("acceptor", "transducer");

    public void AddTo(Command command)
    {
        command.Add(files);
        command.Add(symbols);
        command.Add(arcs);
    }

    /// <summary>A bad utterance or file goes to <paramref name="onFault"/>, and the rest are still read.</summary>
    public IEnumerable<Utterance> Read(ParseResult call, Terminal terminal, Action<InputException> onFault)
    {
        var reader = new UtteranceReader(
            call.GetValue(symbols) is { } table ? SymbolTable.Load(table, terminal.Cancellation) : null,
            call.GetValue(arcs) is { } kind ? Enum.Parse<ArcKind>(kind, ignoreCase: true) : null,
            terminal.Cancellation);
        return (call.GetValue(files) is [_, ..] paths ? paths : ["-"]).SelectMany(path => Expand(path, onFault))
            .SelectMany(path => UntilFault(path == "-" ? Piped() : reader.Read(TextInput.Lines(path), path, onFault), onFault));

        IEnumerable<Utterance> Piped() => reader.Read(
            TextInput.Lines(TextInput.Open(terminal.Input, Terminal.InputName), Terminal.InputName), Terminal.InputName, onFault);
    }

    public static bool IsNamedAsLattice(string path) =>
        Endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>The lattices of a folder, or else the path itself.</summary>
    public static string[] Expand(string path, Action<InputException> onFault)
    {
        if (!Directory.Exists(path))
            return [path];
        string[] found = [.. Directory.GetFiles(path).Order(StringComparer.Ordinal).Where(IsNamedAsLattice)];
        if (found is [])
            onFault(new InputException(path, 0, "the folder holds no .lat or .slf file; name the files to read"));
        return found;
    }

    private static IEnumerable<Utterance> UntilFault(IEnumerable<Utterance> utterances, Action<InputException> onFault)
    {
        using var each = utterances.GetEnumerator();
        while (MoveNext())
            yield return each.Current;

        bool MoveNext()
        {
            try
            {
                return each.MoveNext();
            }
            catch (InputException fault)
            {
                onFault(fault);
                return false;
            }
        }
    }
}
