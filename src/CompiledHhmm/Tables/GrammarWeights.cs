using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Tables;

/// <summary>The rules and emissions of one latent grammar, unpacked for the kernels.</summary>
internal sealed class GrammarWeights
{
    private readonly int[] profileStarts;
    private readonly RuleRows[] places;
    private readonly StatePair[] pairs;
    private readonly byte[] profiles;
    private readonly VectorArray rows, casings;

    public GrammarWeights(TableSource source, int index, TableRule[] rules, int[] profileTags)
    {
        int[] states = States = source.Read<int>(TableName.States, index);
        pairs = source.Read<StatePair>(TableName.Pairs, index);
        places = Place(source.Read<int>(TableName.RowStarts, index));
        rows = UnpackRows(rules, states, source.Read<float>(TableName.Scales, index), source.Read<byte>(TableName.Codes, index));

        // Every profile can be read as a whole vector; the casing's zeros blank the lanes beyond its states.
        profiles = source.Read<byte>(TableName.Profiles, index, spare: StateVector.Length);
        profileStarts = new int[profileTags.Length];
        for (int profile = 1; profile < profileTags.Length; profile++)
            profileStarts[profile] = profileStarts[profile - 1] + states[profileTags[profile - 1]];

        casings = new VectorArray(states.Length * Casings.Count);
        ReadOnlySpan<float> weights = source.Read<float>(TableName.Casings, index);
        for (int vector = 0; vector < casings.Length; vector++)
        {
            int count = states[vector / Casings.Count];
            weights[..count].CopyTo(casings[vector]);
            weights = weights[count..];
        }
    }

    /// <summary>For each category, its number of states.</summary>
    public int[] States { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<StatePair> Pairs(int rule) => MemoryMarshal.CreateReadOnlySpan(
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(pairs), places[rule].Start), places[rule].Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref StateVector Rows(int rule) => ref rows[places[rule].Start];

    /// <summary>A bit for each state of the right child that the rule has a row for.</summary>
    public uint RightStates(int rule) => places[rule].RightStates;

    /// <summary>Over the parent's states, the sum of <c>R * left * right</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Inside<TLanes>(int rule, in StateVector left, in StateVector right)
        where TLanes : struct, ILanes<TLanes> => RuleKernels<TLanes>.Inside(Pairs(rule), Rows(rule), left, right);

    /// <summary>The same for a unary rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Inside<TLanes>(int rule, in StateVector child)
        where TLanes : struct, ILanes<TLanes> => Inside<TLanes>(rule, StateVectors.Ones, child);

    /// <summary>Starts fetching a rule that is about to be used: most rules are not in the core's own cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(int rule)
    {
        if (!Sse.IsSupported)
            return;
        var first = (StateVector*)Unsafe.AsPointer(ref Rows(rule));
        Sse.Prefetch0(Unsafe.AsPointer(ref MemoryMarshal.GetReference(Pairs(rule))));
        Sse.Prefetch0(first);
        Sse.Prefetch0(first + 1);
        Sse.Prefetch0(first + 2);
        Sse.Prefetch0(first + 3);
    }

    /// <summary>P(word | tag, state) for each state.</summary>
    [SkipLocalsInit]
    public TLanes Emission<TLanes>(LexicalEntry entry, int tag, Casing casing)
        where TLanes : struct, ILanes<TLanes>
    {
        Unsafe.SkipInit(out StateVector profile);
        var codes = profiles.AsSpan(profileStarts[entry.Profile], StateVector.Length);
        for (int state = 0; state < codes.Length; state++)
            profile[state] = WeightCode.Values[codes[state]];
        return TLanes.Load(profile) * TLanes.Load(casings[tag * Casings.Count + (int)casing]) * TLanes.Broadcast(entry.Weight);
    }

    private RuleRows[] Place(int[] starts)
    {
        var result = new RuleRows[starts.Length - 1];
        for (int rule = 0; rule < result.Length; rule++)
        {
            uint rightStates = 0;
            foreach (var pair in pairs.AsSpan(starts[rule]..starts[rule + 1]))
                rightStates |= 1u << pair.Right;
            result[rule] = new RuleRows(starts[rule], (ushort)(starts[rule + 1] - starts[rule]), (ushort)rightStates);
        }

        return result;
    }

    private VectorArray UnpackRows(TableRule[] rules, int[] states, ReadOnlySpan<float> scales, ReadOnlySpan<byte> codes)
    {
        var unpacked = new VectorArray(pairs.Length);
        float[] values = WeightCode.Values;
        for (int rule = 0; rule < rules.Length; rule++)
        {
            int count = states[rules[rule].Parent];
            for (int row = places[rule].Start; row < places[rule].Start + places[rule].Count; row++, codes = codes[count..])
            {
                ref var weights = ref unpacked[row];
                for (int state = 0; state < count; state++)
                    weights[state] = scales[state] * values[codes[state]];
            }

            scales = scales[count..];
        }

        return unpacked;
    }

    private readonly record struct RuleRows(int Start, ushort Count, ushort RightStates);
}
