using System.CommandLine;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;

namespace CompiledHhmm.Cli.Options;

/// <summary>Reads the grammar that a call names, and shows its author the warnings.</summary>
internal static class GrammarPlan
{
    public static ParserPlan Of(ParseResult call, string path, int? depth = null, bool showsAll = false) =>
        GrammarLoader.Plan(path, depth, note =>
        {
            bool isWarning = note.Severity == Severity.Warning;
            if (isWarning || showsAll)
                call.InvocationConfiguration.Error.WriteLine($"hhmm: {(isWarning ? "warning" : "note")}: {note}");
        });
}
