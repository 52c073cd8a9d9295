using System.Buffers;
using System.Buffers.Text;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace CompiledHhmm.Compiled;

/// <summary>A table as it lies in an assembly. It is unpacked straight into place: fresh memory is slow to touch.</summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TableData
{
    private readonly ReadOnlySpan<byte> data;
    private readonly bool isBase64;

    internal TableData(ReadOnlySpan<byte> data, bool isBase64 = false)
    {
        this.data = data;
        this.isBase64 = isBase64;
    }

    /// <summary>The number of bytes, unpacked.</summary>
    internal int Length => isBase64 ? (int)((data.TrimEnd((byte)'=').Length - data.Count((byte)'\n')) * 3L / 4) : data.Length;

    /// <summary>The bytes of a table that is not packed.</summary>
    internal ReadOnlySpan<byte> InPlace => isBase64 ? throw new InvalidOperationException("The table is packed.") : data;

    /// <summary>A table of integers.</summary>
    public static TableData Integers(ReadOnlySpan<int> values) => new(MemoryMarshal.AsBytes(values));

    /// <summary>A table of weights.</summary>
    public static TableData Weights(ReadOnlySpan<float> values) => new(MemoryMarshal.AsBytes(values));

    /// <summary>A table of bytes, or of text in UTF-8.</summary>
    public static TableData Bytes(ReadOnlySpan<byte> values) => new(values);

    /// <summary>A table written as lines of base64.</summary>
    public static TableData Packed(ReadOnlySpan<byte> lines) => new(lines, isBase64: true);

    internal void CopyTo(Span<byte> target)
    {
        if (!isBase64)
        {
            data.CopyTo(target);
            return;
        }

        foreach (var line in data.Split((byte)'\n'))
        {
            if (Base64.DecodeFromUtf8(data[line], target, out _, out int written) != OperationStatus.Done)
                throw new InvalidDataException("A table of the compiled grammar is not valid base64.");
            target = target[written..];
        }
    }
}
