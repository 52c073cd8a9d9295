using System.Security.Cryptography;
using CompiledHhmm.English;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Repairs;

public sealed class RepairFuzzTests
{
    private static readonly string[] Pieces =
    [
        "the", "the", "I", "I mean", "uh", "Um", "no", "to", "Boston", "wh-", "n't", "it's", "5", "$", "é", "😀",
        "t-", "th-the",
        ",", ",", "-", "--", "...", ".", "?", "\"", "(", ")", "\n", "\r\n", "\t", "\u00a0", "\ud800", "\u200b",
    ];

    [Fact]
    public void Cleaning_removes_the_letters_of_its_spans_and_no_others()
    {
        var random = new Random(1);
        for (int round = 0; round < Seeded.Fuzz(500); round++)
        {
            string text = string.Concat(random.GetItems(Pieces, random.Next(14)).Select(p => random.Next(4) == 0 ? p : p + " "));
            Check(text, EnglishSpeech.Cleaner.Clean(text));
            Check(text, EnglishSpeech.Cleaner.CleanWords(text.Split(' ')));
        }

        static void Check(string text, CleanedText cleaned)
        {
            Disfluency[] spans = [.. cleaned.Reparanda, .. cleaned.Fillers];
            var kept = text.Where((_, offset) => !spans.Any(span => span.Start <= offset && offset < span.End));
            Assert.Equal(Letters(kept), Letters(cleaned.Text));
            Assert.True(spans.Length > 0 || cleaned.Text == text, text);
        }

        static string Letters(IEnumerable<char> text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();
    }

    [Fact]
    public void Damaged_weights_are_refused_or_usable()
    {
        using var file = new MemoryStream();
        RepairWeights.Blank().Write(file);
        var (random, parser) = (new Random(1), EnglishSpeech.Cleaner.Finder.Parser);
        for (int round = 0; round < Seeded.Fuzz(20); round++)
        {
            byte[] bytes = file.ToArray()[..^(round % 3 == 0 ? random.Next((int)file.Length - 40) : 0)];
            bytes[random.Next(bytes.Length)] ^= (byte)random.Next(1, 256);
            Assert.Throws<InputException>(() => SpeechCleaner.Load(parser, new MemoryStream(bytes)));

            // With the checksum mended, the damage reaches the unpacking.
            SHA256.HashData(bytes.AsSpan(..^32), bytes.AsSpan(^32));
            var fault = Record.Exception(() => SpeechCleaner.Load(parser, new MemoryStream(bytes)).Clean("to the the end"));
            Assert.True(fault is null or InputException, fault?.ToString());
        }
    }
}
