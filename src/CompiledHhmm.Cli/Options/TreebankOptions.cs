using System.CommandLine;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Options;

/// <summary>The options of every command that reads a treebank.</summary>
internal sealed class TreebankOptions
{
    private readonly Option<string[]> drop = new("--drop")
    {
        HelpName = "LABEL,...",
        Description = "Leave out the nodes with these labels, and all that they hold. Implies --loose.",
    };

    private readonly Option<string> shorten = new("--shorten")
    {
        HelpName = "CHARACTERS",
        Description = "End each label before the first of these characters: with _, no_et_nf is no. Implies --loose.",
    };

    private readonly Option<bool> loose = new("--loose")
    {
        Description = "Join the words of a terminal with _, and leave out empty brackets.",
    };

    private readonly Option<bool> skipBad = new("--skip-bad")
    {
        Description = "Warn of a malformed tree and go on without it.",
    };

    public IEnumerable<Option> All => [drop, shorten, loose, skipBad];

    public void AddTo(Command command)
    {
        foreach (var option in All)
            command.Add(option);
    }

    /// <summary>The sound trees of files and folders. The path - is standard input.</summary>
    public IEnumerable<TreebankEntry> Read(ParseResult call, IEnumerable<string> paths, Terminal terminal) =>
        ReadInPlace(call, paths, terminal).Where(entry => !entry.IsSkipped);

    /// <summary>The trees, with an entry in the place of each skipped one, for output that must stay aligned.</summary>
    /// <param name="call">The command line.</param>
    /// <param name="paths">Files and folders, or - for standard input.</param>
    /// <param name="terminal">For standard input, warnings and cancellation.</param>
    /// <param name="maxDepth">How deep a tree may nest. Raise it only for work that does not recurse.</param>
    /// <param name="onLine">Called for each line that is read.</param>
    public IEnumerable<TreebankEntry> ReadInPlace(
        ParseResult call, IEnumerable<string> paths, Terminal terminal, int maxDepth = PennReader.MaxDepth, Action? onLine = null)
    {
        string[] files = [.. paths.SelectMany(Treebank.Files)];
        var given = Reading(call);
        var reading = given with { MaxDepth = maxDepth, Warn = terminal.Warn, Advice = () => Advice(files, given) };
        return files.SelectMany(file => PennReader.Read(Lines(file), reading));

        IEnumerable<Line> Lines(string file)
        {
            using var reader = terminal.Open(file);
            foreach (var line in TextInput.Lines(reader, Terminal.NameOf(file)))
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
                onLine?.Invoke();
                yield return line;
            }
        }
    }

    private TreebankReading Reading(ParseResult call)
    {
        string[] labels = call.GetValue(drop) ?? [];
        return new TreebankReading
        {
            // The comma is a label too.
            Dropped = [.. labels.SelectMany(list => list == "," ? [list] : list.Split(',', StringSplitOptions.TrimEntries))],
            LabelEnds = call.GetValue(shorten) ?? "",
            IsLoose = call.GetValue(loose),
            SkipsBadTrees = call.GetValue(skipBad),
        };
    }

    private static string Advice(string[] files, TreebankReading given)
    {
        if (TreebankSurvey.Propose(files) is not { } proposal || proposal.Dropped.All(given.Drops))
            return "--skip-bad goes on without such trees; for another notation, see --drop, --shorten and --loose";

        // Labels come from the file, and the line will be pasted into a shell.
        string labels = DisplayText.Printable(string.Join(',', proposal.Dropped));
        if (!labels.All(c => char.IsLetterOrDigit(c) || c is ',' or '_' or '-'))
            labels = $"'{labels.Replace("'", @"'\''")}'";
        return $"These trees carry notes beside their words; try --drop {labels}"
            + (proposal.LabelEnds is "" ? "" : $" --shorten {proposal.LabelEnds}");
    }
}
