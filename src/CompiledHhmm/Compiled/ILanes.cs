using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CompiledHhmm.Compiled;

/// <summary>A <see cref="StateVector"/> held in registers. Each kernel is written once over this, for every width.</summary>
/// <typeparam name="TSelf">The implementation for one vector width.</typeparam>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    /// <summary>Reads a vector.</summary>
    static abstract TSelf Load(in StateVector source);

    /// <summary>Puts one value into every lane.</summary>
    static abstract TSelf Broadcast(float value);

    /// <summary>Lane by lane, <c>left * right + addend</c>.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>
    /// The sums of neighbouring lanes: eight from <paramref name="low"/>, then eight from <paramref name="high"/>.
    /// </summary>
    static abstract TSelf AddPairs(TSelf low, TSelf high);

    /// <summary>
    /// Looks up each lane's index, the sixteen bits from <paramref name="shift"/> on, in a table of some vectors.
    /// </summary>
    static abstract TSelf Gather(in StateVector table, int vectors, in StateVector indices, int shift);

    /// <summary>Adds lane by lane.</summary>
    static abstract TSelf operator +(TSelf left, TSelf right);

    /// <summary>Multiplies lane by lane.</summary>
    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>Writes the vector.</summary>
    void Store(out StateVector target);

    /// <summary>A bit for each lane that exceeds the threshold.</summary>
    uint Above(float threshold);

    /// <summary>The sum of all lanes.</summary>
    float Sum();
}
