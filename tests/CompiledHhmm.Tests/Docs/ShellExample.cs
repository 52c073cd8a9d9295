using System.Text.RegularExpressions;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Docs;

/// <summary>Runs a block of commands, which may use quotes, <c>|</c>, <c>&gt;</c> and comments.</summary>
internal static partial class ShellExample
{
    /// <summary>The standard output of all the commands. One that ends in <c># fails</c> must, and adds its message.</summary>
    public static string Run(string block) =>
        string.Concat(block.Replace("\\\n", "").Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(RunLine));

    private static string RunLine(string line)
    {
        bool fails = line.EndsWith("# fails", StringComparison.Ordinal);
        var outcome = new Hhmm.Outcome(0, "", "");
        var words = new Queue<Match>(Word().Matches(line).TakeWhile(word => word.Value != "#"));
        for (string joint = "|"; words.Count > 0; joint = words.TryDequeue(out var next) ? next.Value : "")
        {
            Assert.True(outcome.ExitCode == 0, $"{line}\n{outcome.Error}");
            List<string> command = [];
            while (words.TryPeek(out var word) && word.Value is not ("|" or ">"))
                command.Add(words.Dequeue().Groups["text"].Value);
            outcome = joint == ">" ? Save(outcome, command.Single()) : Start([.. command], outcome.Out);
        }

        Assert.True((outcome.ExitCode != 0) == fails, $"{line}\nThe exit code is {outcome.ExitCode}.\n{outcome.Error}");
        return fails ? outcome.Out + outcome.Error : outcome.Out;
    }

    private static Hhmm.Outcome Start(string[] command, string input) => command switch
    {
        ["hhmm", .. var arguments] => Hhmm.Pipe(input, arguments),
        ["echo", var text] => new(0, text + "\n", ""),
        ["cut", "-f", var fields] => new(0, Cut(input, fields), ""),
        ["cut", "-f", var fields, var path] => new(0, Cut(File.ReadAllText(path), fields), ""),
        ["dotnet", "run", "--project", var project, "--", .. var arguments] when Path.GetFileName(project) == "hello" =>
            new(0, Programs.Run(Programs.Example("Hello", arguments), input), ""),
        _ => throw new NotSupportedException($"A test cannot run '{string.Join(' ', command)}'. Use a console block."),
    };

    private static string Cut(string table, string fields) => string.Concat(
        from row in table.TrimEnd('\n').Split('\n')
        let cells = row.Split('\t')
        select string.Join('\t', fields.Split(',').Select(int.Parse).Order().Select(field => cells[field - 1])) + "\n");

    private static Hhmm.Outcome Save(Hhmm.Outcome outcome, string path)
    {
        File.WriteAllText(path, outcome.Out);
        return outcome with { Out = "" };
    }

    [GeneratedRegex("""
        "(?<text>[^"]*)"|'(?<text>[^']*)'|(?<text>\S+)
        """)]
    private static partial Regex Word();
}
