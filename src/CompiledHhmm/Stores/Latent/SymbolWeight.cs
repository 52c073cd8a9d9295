using System.Runtime.CompilerServices;
using CompiledHhmm.Incremental;

namespace CompiledHhmm.Stores.Latent;

/// <summary>All the ways to reach one symbol, with the unary and the binary rule of the best. The default has none.</summary>
internal record struct SymbolWeight(int Symbol, Weight Weight, int Unary = Move.None, int Rule = Move.None)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int symbol, Weight weight, int unary, int rule = Move.None)
    {
        if (weight.Best > Weight.Best || Weight.Sum == 0)
            (Symbol, Unary, Rule) = (symbol, unary, rule);
        Weight += weight;
    }
}
