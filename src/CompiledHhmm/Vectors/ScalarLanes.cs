using CompiledHhmm.Compiled;

namespace CompiledHhmm.Vectors;

/// <summary>Sixteen states in plain floats, for processors without vector instructions.</summary>
internal struct ScalarLanes : ILanes<ScalarLanes>
{
    private StateVector lanes;

    public static ScalarLanes Load(in StateVector source) => new() { lanes = source };

    public static ScalarLanes Broadcast(float value)
    {
        ScalarLanes result = default;
        ((Span<float>)result.lanes).Fill(value);
        return result;
    }

    public static ScalarLanes MultiplyAdd(ScalarLanes left, ScalarLanes right, ScalarLanes addend)
    {
        for (int i = 0; i < StateVector.Length; i++)
            addend.lanes[i] += left.lanes[i] * right.lanes[i];
        return addend;
    }

    public static ScalarLanes AddPairs(ScalarLanes low, ScalarLanes high)
    {
        const int Half = StateVector.Length / 2;
        ScalarLanes result = default;
        for (int i = 0; i < Half; i++)
        {
            result.lanes[i] = low.lanes[2 * i] + low.lanes[2 * i + 1];
            result.lanes[Half + i] = high.lanes[2 * i] + high.lanes[2 * i + 1];
        }

        return result;
    }

    public static ScalarLanes Gather(in StateVector table, int vectors, in StateVector indices, int shift)
    {
        ScalarLanes result = default;
        for (int i = 0; i < StateVector.Length; i++)
            result.lanes[i] = table.Float((BitConverter.SingleToInt32Bits(indices[i]) >>> shift) & 0xFFFF);
        return result;
    }

    public static ScalarLanes operator +(ScalarLanes left, ScalarLanes right) => MultiplyAdd(left, Broadcast(1), right);

    public static ScalarLanes operator *(ScalarLanes left, ScalarLanes right) => MultiplyAdd(left, right, default);

    public readonly void Store(out StateVector target) => target = lanes;

    public readonly uint Above(float threshold)
    {
        uint bits = 0;
        for (int i = 0; i < StateVector.Length; i++)
            bits |= lanes[i] > threshold ? 1u << i : 0;
        return bits;
    }

    public readonly float Sum()
    {
        float sum = 0;
        foreach (float lane in lanes)
            sum += lane;
        return sum;
    }
}
