using CompiledHhmm.Grammars.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator;

/// <summary>All that the generator can report. <c>docs/diagnostics.md</c> explains each.</summary>
internal static class Diagnostics
{
    private const string Category = "CompiledHhmm";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error, Warning = DiagnosticSeverity.Warning;
    private const DiagnosticSeverity Info = DiagnosticSeverity.Info;

    /// <summary>The manual's page of diagnostics, where each has an anchor.</summary>
    private const string Help = "docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor FileNotFound = new(
        "HHMM001", "Grammar file not found",
        "No additional file is called '{0}': add <AdditionalFiles Include=\"{0}\" /> to the project",
        Category, Error, true, helpLinkUri: Help + "hhmm001");

    public static readonly DiagnosticDescriptor AmbiguousFile = new(
        "HHMM002", "Grammar file name is ambiguous",
        "Several additional files are called '{0}': name its folder too",
        Category, Error, true, helpLinkUri: Help + "hhmm002");

    public static readonly DiagnosticDescriptor UnsuitableClass = new(
        "HHMM003", "Class cannot become a parser", "The class cannot become a parser: {0}",
        Category, Error, true, helpLinkUri: Help + "hhmm003");

    public static readonly DiagnosticDescriptor NotAModel = new(
        "HHMM004", "Not a model file", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm004");

    public static readonly DiagnosticDescriptor NewerVersion = new(
        "HHMM005", "Model format is too new", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm005");

    public static readonly DiagnosticDescriptor Truncated = new(
        "HHMM006", "Model is truncated", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm006");

    public static readonly DiagnosticDescriptor Damaged = new(
        "HHMM007", "Model is damaged", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm007");

    public static readonly DiagnosticDescriptor Unusable = new(
        "HHMM008", "Grammar cannot be bounded", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm008");

    public static readonly DiagnosticDescriptor Failed = new(
        "HHMM009", "Generator failed", "The grammar could not be compiled: {0}",
        Category, Error, true, helpLinkUri: Help + "hhmm009");

    public static readonly DiagnosticDescriptor Syntax = new(
        "HHMM010", "Grammar has a syntax error", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm010");

    public static readonly DiagnosticDescriptor UndefinedSymbol = new(
        "HHMM011", "Symbol is undefined", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm011");

    public static readonly DiagnosticDescriptor UnreachableSymbol = new(
        "HHMM012", "Symbol is unreachable", "{0}", Category, Warning, true, helpLinkUri: Help + "hhmm012");

    public static readonly DiagnosticDescriptor DerivesNothing = new(
        "HHMM013", "Symbol derives nothing", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm013");

    public static readonly DiagnosticDescriptor EmptyRule = new(
        "HHMM014", "Grammar has only the empty sentence", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm014");

    public static readonly DiagnosticDescriptor WeightSum = new(
        "HHMM015", "Weights do not sum to 1", "{0}", Category, Warning, true, helpLinkUri: Help + "hhmm015");

    public static readonly DiagnosticDescriptor DepthCutOff = new(
        "HHMM016", "Depth bound cuts off probability", "{0}", Category, Warning, true, helpLinkUri: Help + "hhmm016");

    public static readonly DiagnosticDescriptor MeaningSyntax = new(
        "HHMM017", "Meaning has a syntax error", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm017");

    public static readonly DiagnosticDescriptor MeaningKind = new(
        "HHMM018", "Meanings do not fit together", "{0}", Category, Error, true, helpLinkUri: Help + "hhmm018");

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "HHMM019", "Language version is too old",
        "The generated parser needs C# 12, and the project has C# {0}: delete its LangVersion, or set it to 12 or later",
        Category, Error, true, helpLinkUri: Help + "hhmm019");

    public static readonly DiagnosticDescriptor LargeGrammar = new(
        "HHMM020", "Grammar is past a budget", "{0}", Category, Info, true, helpLinkUri: Help + "hhmm020");

    public static readonly DiagnosticDescriptor NameTaken = new(
        "HHMM021", "Generated member is left out", "'{0}' has the name '{1}' already, so {2} left out",
        Category, Info, true, helpLinkUri: Help + "hhmm021");

    public static readonly DiagnosticDescriptor MissingList = new(
        "HHMM022", "Open class has no phrases",
        "The class {0} needs its phrases: give '{1}' a static PhraseList<T> called {2}",
        Category, Error, true, helpLinkUri: Help + "hhmm022");

    public static readonly DiagnosticDescriptor PatternSyntax = new(
        "HHMM023", "Tree pattern has a fault", "The pattern has a fault at {0}",
        Category, Error, true, helpLinkUri: Help + "hhmm023");

    public static readonly DiagnosticDescriptor UnsuitableMethod = new(
        "HHMM024", "Method does not suit its tree pattern", "The method does not suit its pattern: {0}",
        Category, Error, true, helpLinkUri: Help + "hhmm024");

    public static readonly DiagnosticDescriptor UnknownLabel = new(
        "HHMM025", "Parser lacks a label of a tree pattern",
        "'{0}' is not a label of {1}: correct it, or put it in double quotes if it is a word",
        Category, Warning, true, helpLinkUri: Help + "hhmm025");

    public static Diagnostic For(GrammarNote note)
    {
        var severity = note.Severity switch { Severity.Info => Info, Severity.Warning => Warning, _ => Error };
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
        ModelFault.LargeGrammar => LargeGrammar,
        _ => Unusable,
    };
}
