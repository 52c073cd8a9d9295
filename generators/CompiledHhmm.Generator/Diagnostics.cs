using CompiledHhmm.Grammars.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator;

/// <summary>All that the generator can report. <c>docs/diagnostics.md</c> explains each.</summary>
internal static class Diagnostics
{
    private const string Category = "CompiledHhmm";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error, Warning = DiagnosticSeverity.Warning;

    public static readonly DiagnosticDescriptor FileNotFound = new(
        "HHMM001", "Grammar file not found",
        "No additional file is called '{0}': add <AdditionalFiles Include=\"{0}\" /> to the project", Category, Error, true);

    public static readonly DiagnosticDescriptor AmbiguousFile = new(
        "HHMM002", "Grammar file name is ambiguous",
        "Several additional files are called '{0}': name its folder too", Category, Error, true);

    public static readonly DiagnosticDescriptor UnsuitableClass = new(
        "HHMM003", "Class cannot become a parser", "The class cannot become a parser: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor NotAModel = new(
        "HHMM004", "Not a model file", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor NewerVersion = new(
        "HHMM005", "Model format is too new", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor Truncated = new(
        "HHMM006", "Model is truncated", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor Damaged = new(
        "HHMM007", "Model is damaged", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor Unusable = new(
        "HHMM008", "Grammar cannot be bounded", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor Failed = new(
        "HHMM009", "Generator failed", "The grammar could not be compiled: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor Syntax = new(
        "HHMM010", "Grammar has a syntax error", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor UndefinedSymbol = new(
        "HHMM011", "Symbol is undefined", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor UnreachableSymbol = new(
        "HHMM012", "Symbol is unreachable", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor DerivesNothing = new(
        "HHMM013", "Symbol derives nothing", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor EmptyRule = new(
        "HHMM014", "Rule is empty", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor WeightSum = new(
        "HHMM015", "Weights do not sum to 1", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor DepthCutOff = new(
        "HHMM016", "Depth bound cuts off probability", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor MeaningSyntax = new(
        "HHMM017", "Meaning has a syntax error", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor MeaningKind = new(
        "HHMM018", "Meanings do not fit together", "{0}", Category, Error, true);

    public static Diagnostic For(GrammarNote note)
    {
        var severity = note.Severity switch { Severity.Info => DiagnosticSeverity.Info, Severity.Warning => Warning, _ => Error };
        string sentence = char.ToUpperInvariant(note.Text[0]) + note.Text.Remove(0, 1);
        return Diagnostic.Create(For(note.Fault), Locate(note.File, note.Place), severity, null, null, sentence);
    }

    public static Location Locate(string file, Place place)
    {
        var start = new LinePosition(place.Line - 1, Math.Max(0, place.Column - 1));
        return Location.Create(file, default, new(start, new(start.Line, start.Character + place.Length)));
    }

    private static DiagnosticDescriptor For(ModelFault fault) => fault switch
    {
        ModelFault.NotAModel => NotAModel,
        ModelFault.NewerVersion => NewerVersion,
        ModelFault.Truncated => Truncated,
        ModelFault.Damaged => Damaged,
        ModelFault.Syntax => Syntax,
        ModelFault.UndefinedSymbol => UndefinedSymbol,
        ModelFault.UnreachableSymbol => UnreachableSymbol,
        ModelFault.DerivesNothing => DerivesNothing,
        ModelFault.EmptyRule => EmptyRule,
        ModelFault.WeightSum => WeightSum,
        ModelFault.DepthCutOff => DepthCutOff,
        ModelFault.MeaningSyntax => MeaningSyntax,
        ModelFault.MeaningKind => MeaningKind,
        _ => Unusable,
    };
}
