namespace CompiledHhmm;

/// <summary>Turns a partial class into a <see cref="Parser"/> for a grammar, at build time.</summary>
/// <param name="path">The name of a grammar file among the project's <c>AdditionalFiles</c>, or the end of its path.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CompiledGrammarAttribute(string path) : Attribute
{
    /// <summary>The name of the grammar file.</summary>
    public string Path { get; } = path;

    /// <summary>A bound on centre embedding, from 1 to 8. Without one, a model keeps its own, and other grammars get 4.</summary>
    public int Depth { get; set; }
}
