using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace CompiledHhmm.Cli.Help;

/// <summary>The usual help, followed by examples.</summary>
internal sealed class ExampleHelp(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        var option = root.Options.OfType<HelpOption>().Single();
        option.Action = new ExampleHelp((HelpAction)option.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var (command, output) = (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);

        // The usual help would list the files of `deps` among the arguments of `deps train`, which takes none of them.
        foreach (var inherited in command.Parents.OfType<Command>().SelectMany(parent => parent.Arguments))
            inherited.Hidden = true;
        int exitCode = command is RootCommand root ? TaskHelp.Write(root, output) : usual.Invoke(parseResult);
        output.WriteLine("Examples:");
        foreach (string example in command is RootCommand ? Examples.First : Examples.Of(FullName(command)))
            output.WriteLine($"  hhmm {example}");
        return exitCode;
    }

    private static string FullName(Command command) =>
        command.Parents.SingleOrDefault() is Command parent and not RootCommand ? $"{parent.Name} {command.Name}" : command.Name;
}
