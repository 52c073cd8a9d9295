using CompiledHhmm.Speech.Repairs.Choosing;
using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Repairs;

public sealed class RepairChartTests
{
    private const int Words = 8;

    private static readonly Gen<(Repair Repair, float LogOdds)[]> Charts =
        Gen.Select(Gen.Int[0, Words - 2], Gen.Int[1, 3], Gen.Int[0, 1], Gen.Float[-4, 4], (start, length, terms, odds) =>
                (Repair: new Repair(start, start + length, start + length + terms), LogOdds: odds))
            .Where(scored => scored.Repair.Alteration < Words).Array[0, 8]
            .Select(all => all.OrderBy(scored => scored.Repair.Interruption).ToArray());

    [Fact]
    public void Posteriors_equal_sums_over_every_reading() => Charts.ForAll(chart =>
    {
        double[] posteriors = RepairChart.Posteriors(Words, [.. chart.Select(c => c.Repair)], [.. chart.Select(c => c.LogOdds)]);
        var readings = Enumerable.Range(0, 1 << chart.Length)
            .Select(set => Enumerable.Range(0, chart.Length).Where(index => (set >> index & 1) == 1).ToArray())
            .Where(reading => AreApart([.. reading.Select(index => chart[index].Repair)])).ToArray();
        double Weight(int[] reading) => Math.Exp(reading.Sum(index => (double)chart[index].LogOdds));

        for (int index = 0; index < chart.Length; index++)
        {
            double expected = readings.Where(reading => reading.Contains(index)).Sum(Weight) / readings.Sum(Weight);
            Assert.Equal(expected, posteriors[index], tolerance: 1e-9);
        }
    });

    [Fact]
    public void Chosen_repairs_never_overlap() => Charts.ForAll(chart =>
    {
        var chosen = RepairChart.Choose(Words, [.. chart.Select(c => c.Repair)], [.. chart.Select(c => c.LogOdds)], 0.25);
        Assert.True(AreApart([.. chosen.Select(one => chart[one.Index].Repair)]));
        Assert.All(chosen, one => Assert.InRange(one.Confidence, 0.25, 1));
    });

    [Fact]
    public void A_word_goes_when_rival_repairs_agree_on_it()
    {
        // Each of the four readings has a quarter of the probability, and three of them remove word 2.
        Repair[] rivals = [new(0, 3, 3), new(1, 3, 3), new(2, 3, 3)];
        var (index, confidence) = Assert.Single(RepairChart.Choose(5, rivals, [0, 0, 0], threshold: 0.55));
        Assert.Equal(2, index);
        Assert.Equal(0.75, confidence, tolerance: 1e-9);
    }

    private static bool AreApart(Repair[] repairs) =>
        repairs.Zip(repairs.Skip(1)).All(pair => pair.First.Alteration <= pair.Second.Start);
}
