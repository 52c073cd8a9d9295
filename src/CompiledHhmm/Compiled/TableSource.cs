using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Compiled;

/// <summary>Hands out a parser's tables by name. Each is asked for when it is first needed, so start-up stays short.</summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TableSource
{
    /// <summary>Reads a table, followed by some <paramref name="spare"/> zeros.</summary>
    internal T[] Read<T>(TableName name, int? grammar = null, int spare = 0)
        where T : struct
    {
        var table = Find($"{name}{grammar}");
        var values = new T[table.Length / Unsafe.SizeOf<T>() + spare];
        table.CopyTo(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    /// <summary>A table of text, where it lies.</summary>
    internal ReadOnlySpan<byte> InPlace(string name) => Find(name).InPlace;

    internal string ReadText(TableName name) => Encoding.UTF8.GetString(Read<byte>(name));

    /// <summary>Copies a table to aligned memory: a literal is only aligned to eight bytes.</summary>
    internal VectorArray ReadVectors(TableName name)
    {
        var table = Find(name.ToString());
        var vectors = new VectorArray(table.Length / Unsafe.SizeOf<StateVector>());
        table.CopyTo(MemoryMarshal.AsBytes(vectors.Span));
        return vectors;
    }

    /// <summary>The fault of a parser that lacks a table.</summary>
    protected static Exception Missing(string name) =>
        new InvalidOperationException($"The parser has no table '{name}': build it again with this release of CompiledHhmm.");

    /// <summary>The table with this name.</summary>
    protected abstract TableData Find(string name);
}
