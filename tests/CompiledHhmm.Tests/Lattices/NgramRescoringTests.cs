using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Tests.Language;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Lattices;

public sealed class NgramRescoringTests
{
    private static readonly string[] Words = ["a", "b", "c"];

    [Fact]
    public void Every_path_keeps_its_words_and_gets_their_probability() => Gen.Int.ForAll(60, seed =>
    {
        var ngrams = new RandomNgrams(seed, order: 1 + (seed & 3), Words);
        var lattice = RandomLattice.Draw(new Random(seed), Words, largestCost: 5);
        var expected = Sorted(lattice);
        var found = Sorted(lattice.WithLanguageModel(ngrams.Load()));
        Assert.Equal(expected.Select(path => (path.Text, path.Acoustic)), found.Select(path => (path.Text, path.Acoustic)));
        Assert.All(found, path =>
        {
            string[] all = $"<s> {path.Text} </s>".Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var logs = all.Skip(1).Select((word, at) => Math.Log(ngrams.Probability(string.Join(' ', all[..(at + 1)]), word)));
            Assert.Equal(logs.Sum(), path.Language, 1e-4);
        });
    });

    [Theory, InlineData("0 1 A 1\n0 1 CAFÉ 0\n1", "A"), InlineData("0 ||| café ||| ||| 0\n0 ||| a ||| ||| -1", "a")]
    public void Ngrams_in_any_case_decide_a_lattice_or_a_list(string input, string best)
    {
        using var folder = new TempFolder();
        string[] call = ["rescore", "--format", "words", "--lm-weight", "0"];
        Assert.Equal("café\n", Hhmm.Pipe(input, call).Out, ignoreCase: true);
        Assert.Equal(best + "\n", Hhmm.Pipe(input, [.. call, "--arpa", folder.Write("small.arpa", ArpaTests.Small)]).Out);
    }

    [Fact]
    public void Lattices_without_language_scores_get_one_warning()
    {
        string error = Hhmm.Run("rescore", Path.Combine(Corpora.Checkout, "examples", "speech", "sentences")).Error;
        Assert.Contains("--arpa", Assert.Single(error.TrimEnd().Split('\n')));
    }

    private static (string Text, double Acoustic, double Language)[] Sorted(Lattice lattice) =>
    [
        .. Paths.Of(lattice).Select(path => (string.Join(' ', path.Words), Math.Round(path.Acoustic, 6), path.Language)).Order(),
    ];
}
