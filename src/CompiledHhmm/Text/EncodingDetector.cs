using System.Text;

namespace CompiledHhmm.Text;

/// <summary>Tells the Unicode encodings apart. What it takes for UTF-8 may yet prove to be Windows-1252.</summary>
internal static class EncodingDetector
{
    public static Encoding Detect(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsMostlyLatinUtf16(head, highByte: 1) => Encoding.Unicode,
        _ when IsMostlyLatinUtf16(head, highByte: 0) => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    private static bool IsMostlyLatinUtf16(ReadOnlySpan<byte> head, int highByte)
    {
        int units = head.Length / 2, latin = 0;
        for (int i = 0; i < units; i++)
        {
            if (head[2 * i + highByte] == 0 && head[2 * i + 1 - highByte] != 0)
                latin++;
        }

        return latin > 0 && 2 * latin >= units;
    }
}
