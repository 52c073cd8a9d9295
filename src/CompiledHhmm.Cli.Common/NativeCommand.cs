using System.CommandLine;
using CompiledHhmm.Cli.Help;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Parsing;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli;

/// <summary>All that a native executable does: <c>hhmm parse</c> for one parser, with one line for each result.</summary>
internal sealed class NativeCommand : RootCommand
{
    public NativeCommand(Parser parser, Terminal terminal)
        : base("Parse text, and write one line for each sentence. With --lines or --tokenized, that is one for each line.")
    {
        var input = new TextOptions(offersLines: true);
        var threads = new RangedOption("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once.", 1);
        var preset = new Option<string>("--preset")
        {
            Description = "The trade between speed and accuracy.",
            DefaultValueFactory = _ => "balanced",
        }.AcceptOnlyFromAmong("fast", "balanced", "accurate");
        var format = new Option<string>("--format")
        {
            Description = "How to write trees.",
            DefaultValueFactory = _ => "tree",
        }.AcceptOnlyFromAmong("tree", "json");

        input.AddTo(this);
        foreach (var option in (Option[])[format, preset, threads])
            Add(option);
        SetAction(call => new TreeWriter(terminal, call.GetRequiredValue(format))
        {
            NamesFiles = input.HasSeveralFiles(call),
        }.Run(
            parser,
            parser.Search(Enum.Parse<Preset>(call.GetRequiredValue(preset), ignoreCase: true)),
            input.Sentences(call, terminal, parser),
            call.GetValue(threads) ?? 1));
    }

    /// <summary>The executable's entry point. Nothing needs tidying up, so a signal is left to end the process.</summary>
    public static int Run(Parser parser, string[] args)
    {
        var terminal = Terminal.OfProcess(CancellationToken.None);
        return CommandRunner.Run(new NativeCommand(parser, terminal), ExecutableName, args, terminal);
    }
}
