using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CompiledHhmm.Compiled;

/// <summary>Thirty-two sums of products of bytes, held in registers. They are exact, so every processor finds the same.</summary>
/// <typeparam name="TSelf">The implementation for one instruction set.</typeparam>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public interface IByteSums<TSelf>
    where TSelf : struct, IByteSums<TSelf>
{
    /// <summary>Reads the sums.</summary>
    static abstract TSelf Load(in int first);

    /// <summary>Adds to each sum the products of eight inputs, from <c>8 * group</c> on, with its weights for them.</summary>
    static abstract TSelf AddProducts(TSelf sums, in byte inputs, in sbyte weights, int group);

    /// <summary>Writes the sums.</summary>
    void Store(ref int first);
}
