using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Lattices;

public sealed class WordErrorsTests
{
    [Theory]
    [InlineData("Turn it off , please.", "turn IT off please", 4, 0, 0, 0)]
    [InlineData("we’re here", "were here now", 2, 1, 0, 1)]
    [InlineData("a b c d", "a c", 4, 0, 2, 0)]
    public void Edits_are_counted_by_kind(string said, string heard, int words, int changed, int deleted, int inserted) =>
        Assert.Equal(new WordErrors(words, changed, deleted, inserted), WordErrors.Between(said.Split(' '), heard.Split(' ')));

    [Fact]
    public void The_total_is_the_edit_distance()
    {
        var words = Gen.OneOf("a", "b", "c").Array[0, 5];
        Gen.Select(words, words).ForAll(pair =>
            Assert.Equal(Distance(pair.Item1, pair.Item2), WordErrors.Between(pair.Item1, pair.Item2).Total));

        static int Distance(string[] one, string[] other) => one is [] || other is [] ? one.Length + other.Length : Math.Min(
            Distance(one[1..], other[1..]) + (one[0] == other[0] ? 0 : 1),
            1 + Math.Min(Distance(one[1..], other), Distance(one, other[1..])));
    }
}
