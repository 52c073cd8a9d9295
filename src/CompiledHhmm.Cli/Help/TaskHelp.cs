using System.CommandLine;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli.Help;

/// <summary>The help of <c>hhmm</c> itself, with the commands grouped by task.</summary>
internal static class TaskHelp
{
    private const string OtherTask = "Other commands";

    private static readonly (string Title, string[] Commands)[] Tasks =
    [
        ("Parse and search text", ["parse", "find"]),
        ("Find out what text means", ["pronouns", "expressions", "scope", "deps", "interpret"]),
        ("Study a sentence word by word", ["measures", "predict", "explore"]),
        ("Make your own parser", ["train", "transform", "inspect", "compile"]),
        ("Work with speech", ["clean", "rescore", "score"]),
        ("Compare parsers", ["eval", "papers"]),
    ];

    /// <summary>Returns the exit code.</summary>
    public static int Write(RootCommand root, TextWriter output)
    {
        output.WriteLine($"Description:\n  {root.Description}\n\nUsage:\n  hhmm <command> [options]\n");
        var commands = root.Subcommands.Where(command => !command.Hidden)
            .ToLookup(command => Array.Find(Tasks, task => task.Commands.Contains(command.Name)).Title ?? OtherTask);
        foreach (string title in Tasks.Select(task => task.Title).Append(OtherTask))
            Section(title, commands[title]);
        Section("Options", root.Options);
        return ExitCode.Success;

        void Section(string title, IEnumerable<Symbol> symbols)
        {
            output.WriteLine($"{title}:");
            foreach (var symbol in symbols)
                output.WriteLine($"  {symbol.Name,-11} {symbol.Description}");
            output.WriteLine();
        }
    }
}
