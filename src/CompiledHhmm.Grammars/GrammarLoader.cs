using CompiledHhmm.Commands;
using CompiledHhmm.Compiled;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Loading;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Text;

namespace CompiledHhmm.Grammars;

/// <summary>Makes parsers at run time, for grammars that are not known when the program is built.</summary>
public static class GrammarLoader
{
    private static readonly TextLimits StreamLimits = new(Characters: 256_000_000, Lines: 8_000_000);

    /// <summary>Loads a grammar. The parser gives the same trees as one compiled from that file.</summary>
    /// <param name="path">A model (<c>.hhmm</c>), a hand-written grammar (<c>.pcfg</c>), or a Berkeley export.</param>
    /// <param name="depth">A bound on centre embedding, from 1 to 8, in place of the model's own.</param>
    /// <exception cref="InputException">The file cannot be read, or is not a usable grammar.</exception>
    public static Parser Load(string path, int? depth = null) => Load(Plan(path, Checked(depth)));

    /// <summary>Loads a grammar from a stream, such as an embedded resource or an upload.</summary>
    /// <param name="stream">
    /// A model or a hand-written grammar, in any usual encoding. It is read to its end, and stays open.
    /// </param>
    /// <param name="depth">A bound on centre embedding, from 1 to 8, in place of the model's own.</param>
    /// <exception cref="InputException">The stream is not a usable grammar.</exception>
    public static Parser LoadStream(Stream stream, int? depth = null)
    {
        ArgumentNullException.ThrowIfNull(stream);

        // The reader is not disposed of, since that would close the caller's stream.
        var reader = TextInput.Open(stream, "grammar");
        return LoadText(string.Join('\n', TextInput.AllLines(reader, "grammar", StreamLimits)), depth);
    }

    /// <summary>Loads a grammar from its text.</summary>
    /// <param name="text">The rules of a hand-written grammar, or the contents of a model file.</param>
    /// <param name="depth">A bound on centre embedding, from 1 to 8, in place of the model's own.</param>
    /// <exception cref="InputException">The text is not a usable grammar.</exception>
    public static Parser LoadText(string text, int? depth = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.TrimStart('\uFEFF');
        string name = text.AsSpan().TrimStart().StartsWith(ModelText.Magic) ? "grammar.hhmm" : "grammar.pcfg";
        return Load(Plan(name, _ => new StringReader(text), Checked(depth), report: null));
    }

    /// <summary>Reads a grammar of any format, and passes on the notes that are not errors.</summary>
    internal static ParserPlan Plan(string path, int? depth = null, Action<GrammarNote>? report = null)
    {
        // The Berkeley parser names an export by what its two files start with.
        if (!File.Exists(path) && File.Exists($"{path}.grammar"))
            path += ".grammar";
        return Plan(path, TextInput.Open, depth, report);
    }

    internal static Parser Load(ParserPlan plan) => new LoadedParser(
        !plan.HasRules ? Engine.CreateUnbounded(new PlannedTables(plan))
        : plan.Model.Counts is null ? LoadedCode.Engine(new PlannedTables(plan))
        : LoadedCountedCode.Engine(new PlannedTables(plan)),
        plan.Commands is { } commands ? CommandGrammar.Load(commands.Table) : null);

    private static ParserPlan Plan(string path, Func<string, TextReader> open, int? depth, Action<GrammarNote>? report)
    {
        var (plan, notes) = GrammarFile.Read(path, open, depth);
        foreach (var note in notes.Where(note => note.Severity != Severity.Error))
            report?.Invoke(note);
        var errors = Array.FindAll(notes, note => note.Severity == Severity.Error);
        return plan ?? throw new InputException(
            errors[0].File, errors[0].Place.Line, errors[0].Text, string.Join("\n", errors.AsEnumerable()));
    }

    private static int? Checked(int? depth) => depth is < 1 or > Model.MaxDepth
        ? throw new ArgumentOutOfRangeException(nameof(depth), depth, $"The depth must be from 1 to {Model.MaxDepth}.")
        : depth;

    private sealed class LoadedParser(Engine engine, CommandGrammar? commands) : Parser(engine, commands);

    private sealed class PlannedTables(ParserPlan plan) : TableSource
    {
        private readonly Dictionary<string, Table> tables = plan.Tables.ToDictionary(table => table.Name);

        protected override TableData Find(string name) => new(tables[name].ToBytes());
    }
}
