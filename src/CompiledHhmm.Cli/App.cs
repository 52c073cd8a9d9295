using System.CommandLine;
using CompiledHhmm.Cli.Commands;
using CompiledHhmm.Cli.Help;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli;

/// <summary>The commands of <c>hhmm</c>.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal) =>
        CommandRunner.Run(Commands(terminal), "hhmm", args is [] or ["help", ..] ? [.. args.Skip(1), "--help"] : args, terminal);

    public static RootCommand Commands(Terminal terminal)
    {
        var root = new RootCommand("Parse text a word at a time, and train, compile and score the grammars for it.")
        {
            new ParseCommand(terminal),
            new FindCommand(terminal),
            new MeasuresCommand(terminal),
            new PredictCommand(terminal),
            new ExploreCommand(terminal),
            new TrainCommand(terminal),
            new EvalCommand(terminal),
            new InspectCommand(terminal),
            new TransformCommand(terminal),
            new CompileCommand(terminal),
            new CleanCommand(terminal),
            new RescoreCommand(terminal),
            new ScoreCommand(terminal),
            new PronounsCommand(terminal),
            new DepsCommand(terminal),
            new ExpressionsCommand(terminal),
            new InterpretCommand(terminal),
            new ScopeCommand(terminal),
            new PapersCommand(terminal),
            new CompletionCommand(terminal),
        };
        ExampleHelp.AddTo(root);
        return root;
    }
}
