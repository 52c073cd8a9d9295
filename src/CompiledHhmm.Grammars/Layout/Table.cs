using System.Text;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Grammars.Layout;

/// <summary>One table of a parser: an array of ints, floats or bytes, and what it means.</summary>
internal sealed record Table(string Name, string Summary, Array Values)
{
    public Table(TableName name, string summary, Array values)
        : this(name.ToString(), summary, values)
    {
    }

    /// <summary>Whether it is lines of printable ASCII without quotes, which a parser reads where they lie.</summary>
    public bool IsText { get; init; }

    public static byte[] Lines(IEnumerable<string> lines) => Encoding.UTF8.GetBytes(string.Join("\n", lines));

    /// <summary>Arrays end to end. LINQ would copy millions of weights several times, inside the compiler's process.</summary>
    public static T[] Join<T>(IEnumerable<T[]> parts)
    {
        List<T[]> all = [.. parts];
        var joined = new T[all.Sum(part => part.Length)];
        for (int part = 0, start = 0; part < all.Count; start += all[part++].Length)
            all[part].CopyTo(joined, start);
        return joined;
    }

    /// <summary>Where each of a run of lists starts, and where the last ends.</summary>
    public static int[] Starts(IEnumerable<int> lengths)
    {
        int total = 0;
        return [0, .. lengths.Select(length => total += length)];
    }

    /// <summary>A float's bits, so that a table of records can mix it with ints.</summary>
    public static int Bits(double value) => BitConverter.ToInt32(BitConverter.GetBytes((float)value), 0);

    public byte[] ToBytes()
    {
        if (Values is byte[] plain)
            return plain;
        byte[] bytes = new byte[Buffer.ByteLength(Values)];
        Buffer.BlockCopy(Values, 0, bytes, 0, bytes.Length);
        return bytes;
    }
}
