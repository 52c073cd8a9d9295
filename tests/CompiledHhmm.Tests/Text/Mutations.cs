using System.Text;

namespace CompiledHhmm.Tests.Text;

/// <summary>Damages a file for a fuzz test.</summary>
internal static class Mutations
{
    /// <summary>A few cuts, copies, stray bytes and insertions of the given pieces. The seed decides which.</summary>
    public static byte[] Of(byte[] bytes, int seed, params string[] pieces)
    {
        var random = new Random(seed);
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int start = random.Next(bytes.Length + 1), end = Math.Min(bytes.Length, start + random.Next(6));
            byte[] patch = random.Next(6) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                2 => bytes[random.Next(start + 1)..end],
                _ => Encoding.UTF8.GetBytes(pieces[random.Next(pieces.Length)]),
            };
            bytes = [.. bytes[..start], .. patch, .. bytes[end..]];
        }

        return bytes;
    }
}
