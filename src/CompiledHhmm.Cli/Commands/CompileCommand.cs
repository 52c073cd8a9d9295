using System.CommandLine;
using CompiledHhmm.Cli.Compiling;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm compile</c>: a grammar in, a parser assembly, a native executable or a recogniser's grammar out.</summary>
internal sealed class CompileCommand : Command
{
    private readonly Argument<string?> grammar = new("GRAMMAR")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A model, a hand-written .pcfg or a Berkeley export. Without one, --native makes the English parser.",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "DIR",
        Description =
            "The folder to write to. It is made if need be. Only --to can do without one, and write to standard output.",
    };

    private readonly Option<string> to = new Option<string>("--to")
    {
        Description = "Write a hand-written grammar for a speech recogniser: as an automaton in OpenFst's text form, or as JSGF.",
    }.AcceptOnlyFromAmong(RecogniserExport.Fst, RecogniserExport.Jsgf);

    private readonly Option<string> name = new("--name")
    {
        HelpName = "NAME",
        Description = "The full name of the class and its assembly, or the name of the executable or of the files.",
    };

    private readonly Option<bool> native = new("--native") { Description = "Make an executable that needs no .NET to run." };
    private readonly RangedOption depth =
        new("--depth", 1, Model.MaxDepth, "A bound on centre embedding in place of the grammar's own.");

    private readonly Option<string> framework = new Option<string>("--framework")
    {
        Description = "The oldest .NET that the assembly runs on. The default is net10.0.",
    }.AcceptOnlyFromAmong("net8.0", "net10.0");

    private readonly Option<string> cpu = new Option<string>("--cpu")
    {
        Description = "The oldest processor that the executable runs on. The default is native: this machine's.",
    }.AcceptOnlyFromAmong("native", "x86-64-v2", "x86-64-v3", "x86-64-v4", "armv8-a", "armv8.2-a");

    private readonly Terminal terminal;

    public CompileCommand(Terminal terminal)
        : base("compile", "Compile a grammar into an assembly, a native executable or a recogniser's grammar.")
    {
        this.terminal = terminal;
        Add(grammar);
        foreach (var option in (Option[])[output, to, name, depth, framework, native, cpu])
            Add(option);
        Validators.Add(result =>
        {
            bool Has(Option option) => result.GetResult(option) is { Implicit: false };
            string? given = result.GetResult(name) is { Tokens: [var token] } ? token.Value : null;
            string? mistake = (IsNative: Has(native), HasGrammar: result.GetResult(grammar) is { Tokens.Count: > 0 }) switch
            {
                (_, false) when Has(to) => "--to needs a hand-written grammar.",
                _ when Has(to) && (Has(native) || Has(cpu) || Has(framework)) =>
                    "--to does not go with --native, --cpu or --framework.",
                _ when Has(to) =>
                    given is null || ParserNames.IsFile(given) ? null : "--name takes a file name, without a folder.",
                _ when !Has(output) => "Option '--output' is required.",
                (false, false) => "Name a grammar, or give --native for the English parser as an executable.",
                (_, false) when Has(depth) => "--depth needs a grammar: the English parser's depth is compiled in.",
                (false, _) when Has(cpu) => "--cpu needs --native: an assembly suits every processor.",
                (true, _) when Has(framework) => "--framework does not go with --native: an executable needs no .NET.",
                (false, _) when given is not null && !ParserNames.IsClass(given) =>
                    "--name takes the name of a class, such as Home.CommandParser.",
                (true, _) when given is not null && !ParserNames.IsFile(given) => "--name takes a file name, without a folder.",
                _ => null,
            };
            if (mistake is not null)
                result.AddError(mistake);
        });
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var folder = call.GetValue(output) is { } given ? new OutputFolder(given) : null;
        string? path = call.GetValue(grammar);

        // Reading it here finds its faults at once, and reports them under the user's own file name.
        var plan = path is null ? null : GrammarPlan.Of(call, path, call.GetValue(depth));
        if (call.GetValue(to) is { } format)
        {
            new RecogniserExport(path!, folder, terminal)
                .Write(plan!.Commands, format, call.GetValue(name) ?? ParserNames.Stem(path!));
            return;
        }

        if (!terminal.IsErrorRedirected)
            terminal.Error.WriteLine("Compiling with the .NET SDK. A large model takes a few minutes.");

        using var project = new ParserProject(path, call.GetValue(depth), terminal.Cancellation);
        var products = call.GetValue(native)
            ? project.Executable(call.GetValue(name) ?? ParserNames.Executable(path), call.GetValue(cpu) ?? "native")
            : project.Library(call.GetValue(name) ?? ParserNames.Class(path!), call.GetValue(framework) ?? "net10.0");
        foreach (var product in products)
            terminal.Out.WriteLine(folder!.Put(product));
    }
}
