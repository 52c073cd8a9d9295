using System.Text;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Tests.Training;

public sealed class WordVectorsTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("dog 1 -0.5\ncat 2e-1 0\n", "utf-8")]
    [InlineData("2 2\r\nDog 1 -0.5 \r\n\r\ndog 9 9\r\ncat\t0.2\t0", "utf-16")]
    [InlineData("dog 1 -0.5\nat home 3 3\ncat 0.2 0\n", "utf-8")]
    public void GloVe_and_word2vec_files_give_the_same_vectors_however_they_are_saved(string text, string encoding)
    {
        File.WriteAllText(folder.PathOf("vectors.txt"), text, Encoding.GetEncoding(encoding));

        var vectors = Locales.In("de-DE", () => WordVectors.Read(folder.PathOf("vectors.txt"), _ => true, most: 9, default));

        Assert.Equal(new() { ["dog"] = [1, -0.5f], ["cat"] = [0.2f, 0] }, vectors);
    }

    [Theory]
    [InlineData("dog 1 2\ncat 1\n", 2, "this word has 1 numbers")]
    [InlineData("dog 1 2\ncat 1 2 3\n", 2, "this word has 3 numbers")]
    [InlineData("dog 1,5 2\n", 1, "'1,5' is not a number")]
    [InlineData("dog NaN 2\n", 1, "'NaN' is not a number")]
    [InlineData("dog\n", 1, "expected a word and")]
    [InlineData("\n", 0, "holds no word vectors")]
    public void A_faulty_file_is_refused_with_its_line(string text, int line, string cause)
    {
        var fault =
            Assert.Throws<InputException>(() => WordVectors.Read(folder.Write("vectors.txt", text), _ => true, most: 9, default));

        Assert.Equal(line, fault.Line);
        Assert.Contains(cause, fault.Message);
    }

    [Fact]
    public void The_words_in_use_are_kept_before_the_commonest_others() =>
        Assert.Equal(["d", "a"],
            WordVectors.Read(folder.Write("vectors.txt", "a 1\nb 2\nc 3\nd 4"), form => form == "d", most: 2, default).Keys);

    [Fact]
    public void Points_in_a_plane_keep_their_distances_in_two_dimensions()
    {
        var random = new Random(1);
        var points = Enumerable.Range(0, 40).Select(_ => (X: random.NextSingle(), Y: random.NextSingle()))
            .ToDictionary(point => $"{point}", point => (float[])[point.X, 7, point.X + point.Y, 2 * point.Y, point.X - point.Y]);

        var reduced = WordVectors.Reduce(points, width: 2, size: 1);

        double[] ratios = [.. points.Keys.Zip(
            points.Keys.Skip(1), (a, b) => Distance(reduced[a], reduced[b]) / Distance(points[a], points[b]))];
        Assert.All(ratios, ratio => Assert.Equal(1, ratio / ratios[0], 1e-3));

        static double Distance(float[] a, float[] b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());
    }
}
