using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CsCheck;

namespace CompiledHhmm.Tests.Lattices;

/// <summary>Damaged input is decoded or gets an <see cref="InputException"/>, and nothing else happens.</summary>
public sealed class LatticeFuzzTests
{
    private static readonly string[] Pieces =
    [
        "", " ", "\n", "\n\n", "0", "1", "2", "9", "-", "=", "\"", "'", "\\", "\\3", ",", "(", ")", "|||", "#", "e29", "inf",
        "2147483647", "base=0 ", "base=0.5 ", " p=0", " p=1e30", "I=", "J=", " W=", "\u00A0", "\u200B", "\u0301", "<s>", "?",
    ];

    [Theory]
    [InlineData(LatticeReadingTests.WordsOnLinks)]
    [InlineData(LatticeReadingTests.WordsOnNodes)]
    [InlineData(LatticeReadingTests.Kaldi + LatticeReadingTests.Kaldi)]
    [InlineData("0 ||| a b ||| f= 1 ||| -1\n0 ||| a c ||| f= 2 ||| -2\n1 ||| a ||| f= 2 ||| -2")]
    public void Utterances(string sample)
    {
        var rescorer = new LatticeRescorer(Pcfg.Load("S -> 'a' S | 'b' | <word>"));
        Damaged(sample).ForAll(Seeded.Fuzz(500), text => Refusable(() =>
        {
            foreach (var utterance in new UtteranceReader().Read(TextInput.Lines(new StringReader(text), "f"), "f", _ => { }))
            {
                var best = rescorer.Search(utterance, new(), wantsRivals: false, default).Best;
                Assert.Equal(best.IsAccepted, double.IsFinite(rescorer.Transcribe(best, new(), default).Score));
            }
        }));
    }

    [Fact]
    public void Symbols_and_references()
    {
        using var folder = new TempFolder();
        var utterance = Utterance.Of(Paths.Read("0 1 a\n1"));
        Damaged("test 1\nb 2\n").ForAll(Seeded.Fuzz(100), text =>
        {
            string path = folder.Write("f", text);
            Refusable(() => SymbolTable.Load(path));
            Refusable(() => Assert.DoesNotContain("", new TranscriptFile(path).Find(utterance)));
        });
    }

    private static Gen<string> Damaged(string sample) =>
        Gen.Select(Gen.Int[0, sample.Length], Gen.Int[0, 3], Gen.OneOf(Pieces)).Array[1, 4].Select(edits =>
            edits.Aggregate(sample, (text, edit) => text[..Math.Min(edit.Item1, text.Length)] + edit.Item3
                + text[Math.Min(edit.Item1 + edit.Item2, text.Length)..]));

    private static void Refusable(Action read)
    {
        if (Record.Exception(read) is { } fault)
            Assert.True(fault is InputException, fault.ToString());
    }
}
