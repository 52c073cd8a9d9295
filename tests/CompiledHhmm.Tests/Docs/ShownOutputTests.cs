namespace CompiledHhmm.Tests.Docs;

public sealed class ShownOutputTests
{
    [Theory]
    [InlineData("a\nb\nc\n", "a \nb\nc", true)]
    [InlineData("a\nb\nc\n", "a\nb\n", false)]
    [InlineData("a\nb\nc\n", "a\n...\n", true)]
    [InlineData("a\nb\nc\n", "...\nc\n", true)]
    [InlineData("a\nb\nc\n", "a\n...\nb\n", false)]
    [InlineData("a\nb\n", "a\n...\nb\n", false)]
    [InlineData("12.345678 bits", "12.345601 bits", true)]
    [InlineData("12.3 bits", "12.5 bits", false)]
    [InlineData("-12.3 bits", "12.3 bits", false)]
    [InlineData("word 3", "word 4", false)]
    [InlineData("", "a", false)]
    public void Only_gaps_and_rounding_may_differ(string real, string shown, bool agrees) =>
        Assert.Equal(agrees, ShownOutput.Agrees(real, shown));
}
