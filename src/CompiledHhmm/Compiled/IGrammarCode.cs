using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CompiledHhmm.Compiled;

/// <summary>
/// The part of the decoder that depends on the grammar: its sizes, its depth loop and its kernels. The generator writes
/// a struct for each grammar, and the runtime compiles the decoder anew around it.
/// </summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public interface IGrammarCode
{
    /// <summary>The most incomplete signs that a store may hold.</summary>
    int Depth { get; }

    /// <summary>The vectors that hold one number for each category.</summary>
    int CategoryVectors { get; }

    /// <summary>The vectors in a context, and in a row of the left-progeny table.</summary>
    int ContextVectors { get; }

    /// <summary>The vectors in a row of the first-word table.</summary>
    int FirstWordVectors { get; }

    /// <summary>The vectors that hold a mean for each category and a number for each state.</summary>
    int WordVectors { get; }

    /// <summary>
    /// Takes a step at each depth from 1 to <paramref name="deepest"/>, which is at most <see cref="Depth"/> + 1.
    /// </summary>
    void ForEachDepth<TStep>(int deepest, ref TStep work)
        where TStep : struct, IDepthStep;

    /// <summary>The sum over k of <c>weights[k] * rows[k]</c>.</summary>
    TLanes Mix<TLanes>(int states, in StateVector weights, in StateVector rows)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>The vector whose lane k is the dot product of <paramref name="vector"/> and <c>rows[k]</c>.</summary>
    TLanes Project<TLanes>(int states, in StateVector vector, in StateVector rows)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>
    /// Mixes the same rows by each weight vector that has its bit in <paramref name="chosen"/>, and adds to the results.
    /// </summary>
    void Compose<TLanes>(int states, in StateVector weights, in StateVector rows, uint chosen, ref StateVector results)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>Adds the mix of the chosen rows of the left-progeny table to a context.</summary>
    void AddProgeny<TLanes>(uint chosen, in StateVector weights, in StateVector rows, ref StateVector sums)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>Adds the mix of the chosen rows of the first-word table to a word's vectors.</summary>
    void AddFirstWord<TLanes>(uint chosen, in StateVector weights, in StateVector rows, ref StateVector sums)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>Multiplies some bytes by a tile of the guide's weights, and adds the sums to those from a start on.</summary>
    void AddProducts<TSums>(int count, in byte inputs, in sbyte weights, in int start, ref int results)
        where TSums : struct, IByteSums<TSums> => throw new NotSupportedException("This grammar has no guide.");
}
