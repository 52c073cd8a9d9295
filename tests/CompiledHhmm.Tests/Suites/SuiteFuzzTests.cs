using System.Text;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Tests.Text;
using CompiledHhmm.Training.Suites;

namespace CompiledHhmm.Tests.Suites;

public class SuiteFuzzTests
{
    private static readonly string[] Pieces =
        ["\"", "[", "]", "{", "}", ",", " ", "null", "1e999", "-1", "\\ud800", "(", ")", "%", "*", "&", "<", "(3;%a%)", "/**/"];

    [Fact]
    public void A_damaged_suite_is_refused_or_can_be_scored()
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("fuzzed.json");
        var start = TestModels.Tiny.Load().Begin();
        int scored = 0, rounds = Seeded.Fuzz(1500);
        Assert.All(Enumerable.Range(0, rounds), seed =>
        {
            File.WriteAllBytes(path, Mutations.Of(Encoding.UTF8.GetBytes(SuiteTests.Half), seed, Pieces));
            var fault = Record.Exception(() =>
                Assert.InRange(SuiteScore.Of(SuiteReader.ReadAll(path)[0], start, default).Accuracy, 0, 1));
            scored += fault is null ? 1 : 0;
            Assert.True(fault is null or InputException { Line: > 0 }, fault?.ToString());
        });
        Assert.InRange(scored, rounds / 100, rounds / 2);
    }
}
