namespace CompiledHhmm.Grammars.Files;

/// <summary>Reads the fields of a section, and refuses a value that no model has.</summary>
internal static class CheckedFields
{
    public static int ReadInt32(this BinaryReader data, int least, int most, string what) =>
        Within(data.ReadInt32(), least, most, what);

    public static int ReadInt16(this BinaryReader data, int least, int most, string what) =>
        Within(data.ReadInt16(), least, most, what);

    public static byte[] Bytes(this BinaryReader data, int count) =>
        count <= data.BaseStream.Length - data.BaseStream.Position ? data.ReadBytes(count) : throw new EndOfStreamException();

    public static string Text(this BinaryReader data)
    {
        string text = data.ReadString();
        return text.Contains('\n') ? throw new InvalidDataException("a word or label has a line break") : text;
    }

    public static float Weight(this BinaryReader data)
    {
        float weight = data.ReadSingle();
        return weight is >= 0 and <= float.MaxValue
            ? weight
            : throw new InvalidDataException("a weight is negative or not a number");
    }

    public static bool HasRepeats<T>(IEnumerable<T> items) => !items.All(new HashSet<T>().Add);

    public static T[] Repeat<T>(int count, Func<int, T> next) => [.. Enumerable.Range(0, count).Select(next)];

    public static int Within(int value, int least, int most, string what) =>
        value >= least && value <= most ? value : throw new InvalidDataException($"{what} is {value}, outside {least} to {most}");
}
