using CompiledHhmm.Training;

namespace CompiledHhmm.Tests.Training;

public sealed class TrainingSettingsTests
{
    [Theory]
    [InlineData(10, 1, null)]
    [InlineData(3_999, 2, "3999 words are too few for 2 cycles, which need about 4000; try --cycles 1 or fewer")]
    [InlineData(19_475, 4, "19475 words are too few for 4 cycles, which need about 64000; try --cycles 3 or fewer")]
    [InlineData(64_000, 4, null)]
    [InlineData(int.MaxValue, TrainingSettings.MaxCycles, null)]
    public void A_small_treebank_is_told_how_many_cycles_it_can_bear(int words, int cycles, string? warning) =>
        Assert.Equal(warning, new TrainingSettings { Cycles = cycles }.SizeWarning(words));
}
