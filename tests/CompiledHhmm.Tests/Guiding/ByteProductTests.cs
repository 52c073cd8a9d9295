using System.Runtime.Intrinsics;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Spans;
using CompiledHhmm.Tests.Spans;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Vectors;
using CsCheck;

namespace CompiledHhmm.Tests.Guiding;

public sealed class ByteProductTests
{
    private const int Tile = SpanShape.Tile, Inputs = 32;

    /// <summary>Most values are extreme, since that is where a sum of 16 bits would overflow.</summary>
    private static readonly Gen<int> Factor =
        Gen.OneOf(Gen.Int[-Quantisation.Largest, Quantisation.Largest], Gen.Const(-63), Gen.Const(63));

    private static readonly Gen<(int[], int[])> Tiles = Gen.Select(Factor.Array[Inputs], Factor.Array[Inputs * Tile]);

    [Fact]
    public void Every_instruction_set_gives_the_sums_of_a_naive_loop() => Tiles.ForAll(test =>
    {
        byte[] inputs = [.. test.Item1.Select(input => (byte)(input + Quantisation.InputZero))];
        sbyte[] weights = [.. test.Item2.Select(weight => (sbyte)weight)];
        int[] start = [.. Enumerable.Range(-7, Tile)], sums = new int[Tile];
        var expected = start.Select((first, column) =>
            first + inputs.Select((input, row) => input * weights[(row / 4 * Tile + column) * 4 + row % 4]).Sum());

        ByteKernels.AddProducts<ByteSums128>(Inputs, inputs[0], weights[0], start[0], ref sums[0]);
        Assert.Equal(expected, sums);
        if (VectorWidths.Widest >= VectorWidth.Vector256)
            ByteKernels.AddProducts<ByteSums256>(Inputs, inputs[0], weights[0], start[0], ref sums[0]);
        Assert.Equal(expected, sums);
        if (VectorWidths.Widest >= VectorWidth.Vector512)
            ByteKernels.AddProducts<ByteSums512>(Inputs, inputs[0], weights[0], start[0], ref sums[0]);
        Assert.Equal(expected, sums);

        var plain = ByteSums128.PlainProducts(
            Vector128.Create<byte>(inputs), Vector128.Create<sbyte>(weights),
            Vector128.Create(inputs, 16), Vector128.Create(weights, 16));
        for (int lane = 0; lane < Vector128<int>.Count; lane++)
        {
            Assert.Equal(
                Enumerable.Range(0, Inputs).Where(i => i % 16 / 4 == lane).Sum(i => inputs[i] * weights[i]), plain[lane]);
        }

    });

    [Fact]
    public void A_guide_in_bytes_scores_nearly_as_in_floats_and_the_same_at_every_width()
    {
        var model = Attachments.TrainGuided(epochs: 1);
        var tables = GrammarLoader.Load(new ParserPlan(model)).Engine.Tables.Guide;
        var (network, batch) = (model.Guide!.Network, new SpanBatch());
        foreach (string word in "the cook ate soup with chopsticks".Split(' '))
            tables.Features.Find(word, batch.Features.Append(WordFeatures.Count));
        batch.Spans.Add(new WordSpan(0, 2, 6));
        var floats = new SpanNetwork(
            SpanWeights.Decode(network.Shape, network.Scales, network.Codes),
            new Workspace(MatrixProduct.For(VectorWidths.Widest)));
        floats.Run(batch);

        float[][] byWidth = [.. Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Widest).Select(InBytes)];

        Assert.Equal(Scores(floats), byWidth[0], (exact, rounded) => Math.Abs(exact - rounded) < 0.25);
        Assert.All(byWidth, scores => Assert.Equal(byWidth[0], scores));

        float[] InBytes(VectorWidth width)
        {
            var work = new Workspace(ByteProduct.For(default(LoadedCode), width));
            var (bytes, words) = (new SpanNetwork(tables.Weights, work), work.Zeros(batch.Words, network.Shape.Embedding));
            tables.Embed(batch, words);
            bytes.Read(words, sentences: 1);
            bytes.ScoreSpans(batch);
            return Scores(bytes);
        }

        static float[] Scores(SpanNetwork run) => [.. run.Tags[0], .. run.Tags[5], .. run.Joins[3], .. run.Labels[0]];
    }
}
