using Microsoft.CodeAnalysis;

namespace CompiledHhmm.Generator.Reading;

/// <summary>A diagnostic that compares by value.</summary>
internal sealed record Fault(DiagnosticDescriptor Descriptor, Location Location, string Detail)
{
    /// <summary>An editor offers fixes only for a place in a syntax tree, so the fault is put back into its own.</summary>
    public Diagnostic ToDiagnostic(Compilation compilation)
    {
        var trees = compilation.SyntaxTrees.Where(tree => tree.FilePath == Location.GetLineSpan().Path).ToList();
        return Diagnostic.Create(Descriptor, trees is [var only] ? Location.Create(only, Location.SourceSpan) : Location, Detail);
    }
}
