using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Patterns;

/// <summary>The pattern of one attribute, and the argument that gives it.</summary>
internal sealed record PatternUse(string Text, SyntaxNode Place)
{
    public const string AttributeName = "CompiledHhmm.TreePatternAttribute";

    /// <summary>Null if the attribute is so wrong that the compiler reports it.</summary>
    public static PatternUse? Of(AttributeData attribute, CancellationToken cancellation) =>
        attribute.ApplicationSyntaxReference?.GetSyntax(cancellation)
            is AttributeSyntax { ArgumentList.Arguments: [var first, ..] }
            && attribute.ConstructorArguments is [var pattern]
            ? new(pattern.Value as string ?? "", first.Expression)
            : null;

    /// <summary>A stretch of the pattern in the source, or the whole argument if it is not written out plainly there.</summary>
    public Location Locate(int offset, int length) =>
        Place is LiteralExpressionSyntax && Place.ToString().IndexOf(Text, StringComparison.Ordinal) is > 0 and var start
            ? Location.Create(Place.SyntaxTree, new TextSpan(Place.SpanStart + start + offset, length))
            : Place.GetLocation();
}
