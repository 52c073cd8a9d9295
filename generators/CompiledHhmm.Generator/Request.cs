using System.Collections.Immutable;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Loading;
using CompiledHhmm.Grammars.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CompiledHhmm.Generator;

/// <summary>One use of the attribute.</summary>
internal sealed record Request(ParserClass Class, string Path, int? Depth, Location Location, string? Objection)
{
    /// <summary>The project's version of C#, if the generated code needs a later one.</summary>
    public string? OldLanguage { get; private init; }

    public static Request Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        var symbol = (INamedTypeSymbol)context.TargetSymbol;
        var syntax = (TypeDeclarationSyntax)context.TargetNode;
        var attribute = context.Attributes[0];
        var place = attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) ?? syntax;
        int uses = symbol.GetAttributes()
            .Count(other => SymbolEqualityComparer.Default.Equals(other.AttributeClass, attribute.AttributeClass));

        int? depth = attribute.NamedArguments is [{ Key: "Depth", Value.Value: int given }] ? given : null;
        var language = ((CSharpParseOptions)syntax.SyntaxTree.Options).LanguageVersion;

        // A location without its syntax tree, which the pipeline must not keep alive.
        return new Request(
            ParserClass.Of(symbol, syntax),
            attribute.ConstructorArguments is [{ Value: string path }] ? path : "",
            depth,
            Location.Create(place.SyntaxTree.FilePath, place.Span, place.GetLocation().GetLineSpan().Span),
            uses > 1 ? "it has more than one grammar"
            : depth is < 1 or > Model.MaxDepth ? $"its Depth must be from 1 to {Model.MaxDepth}"
            : ParserClass.Objection(symbol, syntax))
        {
            OldLanguage = language < LanguageVersion.CSharp12 ? language.ToDisplayString() : null,
        };
    }

    /// <summary>Finds the one file whose path ends as the attribute says.</summary>
    public (Job? Job, Fault? Fault) Resolve(ImmutableArray<AdditionalText> files)
    {
        if (OldLanguage is not null)
            return (null, new Fault(Diagnostics.OldLanguage, Location, OldLanguage));
        if (Objection is not null)
            return (null, new Fault(Diagnostics.UnsuitableClass, Location, Objection));
        string ending = "/" + string.Join("/", Path.Split('/', '\\').SkipWhile(part => part is "" or "." or ".."));
        var matches = files.Where(file => ("/" + file.Path.Replace('\\', '/')).EndsWith(ending, StringComparison.Ordinal));
        return matches.GroupBy(file => file.Path).ToArray() switch
        {
            [var only] => Pair(only.First(), files),
            [] => (null, new Fault(Diagnostics.FileNotFound, Location, Path)),
            _ => (null, new Fault(Diagnostics.AmbiguousFile, Location, Path)),
        };
    }

    /// <summary>A Berkeley export is two files side by side.</summary>
    private (Job?, Fault?) Pair(AdditionalText file, ImmutableArray<AdditionalText> files)
    {
        if (GrammarFile.BerkeleyPair(file.Path) is not { } pair)
            return (new Job(Class, file, null, Depth), null);
        string other = file.Path == pair.Rules ? pair.Lexicon : pair.Rules;
        return files.FirstOrDefault(each => each.Path == other) is { } partner
            ? (new Job(Class, file, partner, Depth), null)
            : (null, new Fault(Diagnostics.FileNotFound, Location, FilePath.NameOf(other)));
    }
}
