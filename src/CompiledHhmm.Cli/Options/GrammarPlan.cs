using System.CommandLine;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;

namespace CompiledHhmm.Cli.Options;

/// <summary>Reads the grammar that a call names, and shows its author the warnings.</summary>
internal static class GrammarPlan
{
    public static ParserPlan Of(ParseResult call, string path, int? depth = null) => GrammarLoader.Plan(path, depth, note =>
    {
        if (note.Severity == Severity.Warning)
            call.InvocationConfiguration.Error.WriteLine($"hhmm: warning: {note}");
    });
}
