using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Vectors;

namespace CompiledHhmm;

/// <summary>Stands in for generated code when a grammar is loaded at run time: sizes are fields and kernels are loops.</summary>
internal readonly struct LoadedCode(GrammarSizes sizes) : IGrammarCode
{
    public int Depth { get; } = sizes.Depth;

    public int CategoryVectors { get; } = sizes.CategoryVectors;

    public int ContextVectors { get; } = sizes.ContextVectors;

    public int FirstWordVectors { get; } = sizes.FirstWordVectors;

    public int WordVectors { get; } = sizes.WordVectors;

    public static Engine Engine(TableSource source) =>
        Compiled.Engine.Create(source, new LoadedCode(source.Read<GrammarSizes>(TableName.Sizes)[0]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ForEachDepth<TStep>(int deepest, ref TStep work)
        where TStep : struct, IDepthStep
    {
        for (int depth = 1; depth <= deepest; depth++)
            work.At(depth);
    }

    public TLanes Mix<TLanes>(int states, in StateVector weights, in StateVector rows)
        where TLanes : struct, ILanes<TLanes> => LoopKernels<TLanes>.Mix(states, weights, rows);

    public TLanes Project<TLanes>(int states, in StateVector vector, in StateVector rows)
        where TLanes : struct, ILanes<TLanes> => LoopKernels<TLanes>.Project(states, vector, rows);

    public void Compose<TLanes>(int states, in StateVector weights, in StateVector rows, uint chosen, ref StateVector results)
        where TLanes : struct, ILanes<TLanes> => LoopKernels<TLanes>.Compose(states, weights, rows, chosen, ref results);

    public void AddProgeny<TLanes>(uint chosen, in StateVector weights, in StateVector rows, ref StateVector sums)
        where TLanes : struct, ILanes<TLanes> => LoopKernels<TLanes>.AddWide(chosen, weights, rows, ContextVectors, ref sums);

    public void AddFirstWord<TLanes>(uint chosen, in StateVector weights, in StateVector rows, ref StateVector sums)
        where TLanes : struct, ILanes<TLanes> => LoopKernels<TLanes>.AddWide(chosen, weights, rows, FirstWordVectors, ref sums);

    public void AddProducts<TSums>(int count, in byte inputs, in sbyte weights, in int start, ref int results)
        where TSums : struct, IByteSums<TSums> => ByteKernels.AddProducts<TSums>(count, inputs, weights, start, ref results);
}
