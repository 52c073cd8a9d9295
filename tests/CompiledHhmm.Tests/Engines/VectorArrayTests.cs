using CompiledHhmm.Compiled;

namespace CompiledHhmm.Tests.Engines;

public class VectorArrayTests
{
    [Fact]
    public void A_read_from_the_last_float_meets_only_zeros_however_the_array_is_aligned()
    {
        // Arrays made one after another differ in their alignment, and each has a neighbour to run into.
        var arrays = Enumerable.Range(0, 256).Select(_ => new VectorArray(2)).ToList();
        arrays.ForEach(array => array.Floats.Fill(float.NaN));
        foreach (var array in arrays.Append(arrays[0].Copy(1)).Append(arrays[0].WithRoomFor(3)))
        {
            ReadOnlySpan<float> read = array[0].From(array.Floats.Length - 1);
            Assert.Equal(new float[StateVector.Length - 1], read[1..].ToArray());
        }
    }
}
