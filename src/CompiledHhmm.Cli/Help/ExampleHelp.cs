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
        int exitCode = usual.Invoke(parseResult);
        var (command, output) = (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);
        output.WriteLine("Examples:");
        foreach (string example in command is RootCommand ? Examples.First : Examples.Of(FullName(command)))
            output.WriteLine($"  hhmm {example}");
        return exitCode;
    }

    private static string FullName(Command command) =>
        command.Parents.SingleOrDefault() is Command parent and not RootCommand ? $"{parent.Name} {command.Name}" : command.Name;
}
