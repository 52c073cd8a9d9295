using System.CommandLine;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Semantics.Worlds;

namespace CompiledHhmm.Cli.Interpreting;

/// <summary>The options that make an interpreter: a grammar with meanings, and a world.</summary>
internal sealed class WorldOptions
{
    private readonly Option<string> grammar = new("--grammar")
    {
        HelpName = "FILE",
        Description = "A hand-written .pcfg with meanings.",
        Required = true,
    };

    private readonly Option<string> world = new("--world")
    {
        HelpName = "FILE",
        Description = "The entities, as JSON. If the file changes, it is read again before the next sentence.",
        Required = true,
    };

    private readonly Option<bool> unguided = new("--unguided")
    {
        Description = "Choose readings without the world, to see what it is worth.",
    };

    private readonly Option<bool> exact = new("--exact") { Description = "Prune nothing, however long a sentence then takes." };

    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Refuse a lattice that holds no sentence of the grammar, in place of guessing one that sounds like it.",
    };

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[grammar, world, unguided, exact, strict])
            command.Add(option);
    }

    /// <summary>Gives the interpreter for the world as its file has it at each call.</summary>
    public Func<Interpreter<string>> Interpreters(ParseResult call, AbsentNames absent, Terminal terminal)
    {
        var (rules, path) = (call.GetRequiredValue(grammar), call.GetRequiredValue(world));
        var parser = GrammarLoader.Load(GrammarLoader.Plan(rules, report: note =>
        {
            // The interpreter has no bound on depth.
            if (note.Fault != ModelFault.DepthCutOff)
                terminal.Warn($"{note}");
        }));
        if (parser.Engine.Tables.Meanings is [])
            throw new InputException(rules, 0, "the grammar has no meanings: write them in braces, as in N -> 'lamp' { lamp }");
        var (stamp, interpreter) = (Stamp(path), Load());
        return () =>
        {
            if (Stamp(path) is { } now && now != stamp)
                (stamp, interpreter) = (now, Load());
            return interpreter;
        };

        Interpreter<string> Load() => new(parser, absent.Watch(JsonWorld.Load(path), path))
        {
            WorldWeight = call.GetValue(unguided) ? 0 : 1,
            IsExact = call.GetValue(exact),
            Guesses = !call.GetValue(strict),
        };
    }

    /// <summary>A pipe has no length, and cannot be read twice.</summary>
    private static (DateTime, long)? Stamp(string path) =>
        File.Exists(path) && new FileInfo(path) is var link && (link.ResolveLinkTarget(returnFinalTarget: true) ?? link)
            is FileInfo { Exists: true, Length: > 0 } file
            ? (file.LastWriteTimeUtc, file.Length)
            : null;
}
