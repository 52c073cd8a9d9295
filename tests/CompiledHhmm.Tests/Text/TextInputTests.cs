using System.IO.Compression;
using System.Text;
using CompiledHhmm.Text;

namespace CompiledHhmm.Tests.Text;

public class TextInputTests
{
    private const string Sample = "“The café is open,” she said 😀.\r\nÞað er \uFFFD gott.\n";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Every_encoding_gives_the_same_text_plain_or_packed(string encoding, bool marked)
    {
        byte[] bytes = Encoding.GetEncoding(encoding).GetBytes(marked ? '\uFEFF' + Sample : Sample);
        foreach (int chunkLength in new[] { 1, 2, 3, 7, 4096 })
        {
            Assert.Equal(Sample, ReadAll(bytes, chunkLength));
            Assert.Equal(Sample, ReadAll(Pack(bytes), chunkLength));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void An_empty_file_is_empty_text(string content) => Assert.Empty(ReadAll(Encoding.UTF8.GetBytes(content)));

    [Theory]
    [InlineData(1)]
    [InlineData(4096)]
    public void Lines_end_in_any_style(int chunkLength)
    {
        using var reader = TextInput.Open(new FakePipe("one\r\ntwo\r\rthree\n\nfour"u8.ToArray(), chunkLength), "in");
        Assert.Equal(["one", "two", "", "three", "", "four", null], Enumerable.Range(0, 7).Select(_ => reader.ReadLine()));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("a\n")]
    [InlineData("a\r")]
    [InlineData("A line that is longer than the few bytes from which the encoding is told.\r\n")]
    public void A_line_is_read_without_waiting_for_the_next(string line)
    {
        using var reader = TextInput.Open(new FakePipe(Encoding.UTF8.GetBytes(line), 4096, staysOpen: true), "in");
        Assert.Equal(line.TrimEnd(), reader.ReadLine());
    }

    [Theory]
    [InlineData("“The café’s open…” – for 5 €.\r\nŒuvre, Škoda, naïve\u00A0façade™")]
    [InlineData("„Viel Spaß“, «\u00A0un café\u00A0», ¿qué? L'ÉTÉ, McÉwan")]
    [InlineData("Það er óþýðanlegt, päätöstä, informação")]
    [InlineData("ends in café")]
    public void Windows_1252_gives_the_same_text_plain_or_packed(string text)
    {
        // The padding puts the first accent at the end of a block.
        foreach (string padded in new[] { text, new string(' ', 16_383) + "é" + text.TrimStart('“', '„') })
        {
            byte[] bytes = CodePage(1252).GetBytes(padded);
            foreach (int chunkLength in new[] { 1, 3, 100_000 })
            {
                Assert.Equal(padded, ReadAll(bytes, chunkLength));
                Assert.Equal(padded, ReadAll(Pack(bytes), chunkLength));
            }
        }
    }

    [Theory]
    [InlineData(1251, "Привет, мир")]
    [InlineData(1253, "Καλημέρα")]
    [InlineData(1250, "To była żaba")]
    [InlineData(932, "これは日本語です。")]
    [InlineData(850, "Die Bären")]
    [InlineData(10000, "it’s a café")]
    public void Another_code_page_is_refused(int codePage, string text)
    {
        var error = Assert.Throws<InputException>(() => ReadAll(CodePage(codePage).GetBytes("plain\n" + text)));
        Assert.Equal(2, error.Line);
        Assert.Contains("another code page", error.Cause);
    }

    [Fact]
    public void Lines_are_numbered_and_split_into_fields()
    {
        using var reader = TextInput.Open(new MemoryStream("a\tb  c\u00A0d \r\n \u200B\re"u8.ToArray()), "in");
        Line[] lines = [.. TextInput.Lines(reader, "in")];
        Assert.Equal([["a", "b", "c", "d"], [], ["e"]], lines.Select(line => line.Fields()));
        Assert.Equal([false, true, false], lines.Select(line => line.IsBlank));
        Assert.Equal("in:3: wrong", lines[2].Refuse("wrong").Message);
    }

    [Theory]
    [InlineData("caf\u00C3\u00A9\ntwo\ncaf\u00E9 noir", 3, "mixes UTF-8 with Windows-1252")]
    [InlineData("\u0093one\u0094\r\ntwo\rcaf\u00C3\u00A9", 3, "mixes UTF-8 with Windows-1252")]
    [InlineData("\u00EF\u00BB\u00BFmarked as UTF-8: caf\u00E9 noir", 1, "mixes UTF-8 with Windows-1252")]
    [InlineData("caf\u00C3\u00A9, cut inside a letter: \u00C3", 1, "damaged")]
    [InlineData("\u00FF\u00FEa\0\n\0\0\u00D8b\0", 2, "not valid UTF-16")]
    [InlineData("%PDF-1.7\nstream\0\0", 2, "binary")]
    public void Bytes_that_are_not_text_are_refused_with_their_line(string latin1, int line, string cause)
    {
        foreach (int chunkLength in new[] { 1, 4096 })
        {
            var error = Assert.Throws<InputException>(() => ReadAll(Encoding.Latin1.GetBytes(latin1), chunkLength));
            Assert.Equal(("in", line), (error.File, error.Line));
            Assert.Contains(cause, error.Cause);
        }
    }

    [Fact]
    public void Gzip_cut_at_any_byte_is_refused()
    {
        byte[] packed = Pack(Encoding.UTF8.GetBytes(Sample + Sample));
        for (int length = 2; length < packed.Length; length++)
            Assert.Contains("gzip", Assert.Throws<InputException>(() => ReadAll(packed[..length])).Cause);
    }

    [Fact]
    public void Gzip_with_a_wrong_checksum_is_refused()
    {
        byte[] packed = Pack("Some text.\n"u8.ToArray());
        packed[^8] ^= 1;
        Assert.Contains("gzip", Assert.Throws<InputException>(() => ReadAll(packed)).Cause);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(4096, 0)]
    [InlineData(4096, 100)]
    public void Concatenated_gzip_files_are_one_text(int chunkLength, int padding) =>
        Assert.Equal("ab", ReadAll([.. Pack([(byte)'a']), .. Pack([(byte)'b']), .. new byte[padding]], chunkLength));

    [Fact]
    public void An_endless_line_is_refused()
    {
        byte[] bytes = Encoding.ASCII.GetBytes("short\n" + new string('a', StrictReader.MaxLineLength + 1) + "\nmore\n");
        using var reader = TextInput.Open(new MemoryStream(bytes), "in");
        Assert.Equal("short", reader.ReadLine());
        Assert.Equal(2, Assert.Throws<InputException>(reader.ReadLine).Line);
    }

    [Theory]
    [InlineData("no-such-file.txt", "no such file")]
    [InlineData("no-such-folder/file.txt", "no such file")]
    [InlineData(".", "folder")]
    [InlineData("", "not a file name")]
    public void A_path_that_is_no_file_is_refused(string path, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => TextInput.Open(path)).Cause);

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private static string ReadAll(byte[] bytes, int chunkLength = 4096)
    {
        using var reader = TextInput.Open(new FakePipe(bytes, chunkLength), "in");
        return reader.ReadToEnd();
    }

    internal static byte[] Pack(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress))
            packer.Write(bytes);
        return packed.ToArray();
    }
}
