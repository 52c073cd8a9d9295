using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CompiledHhmm.Compiled;

/// <summary>
/// The part of the store decoder that depends on a counted model: its sizes, and the situations that it knows. The generator
/// writes a struct for each model, and the runtime compiles the model's transitions anew around it.
/// </summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public interface ICountedCode
{
    /// <summary>The most incomplete signs that a store may hold.</summary>
    int Depth { get; }

    /// <summary>The number of categories.</summary>
    int Categories { get; }

    /// <summary>The number under which the tables list a store of some depth that awaits a category, or 0 if none did.</summary>
    int Situation(int depth, int awaited);
}
