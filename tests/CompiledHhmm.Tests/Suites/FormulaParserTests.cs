using CompiledHhmm.Training.Suites;

namespace CompiledHhmm.Tests.Suites;

public sealed class FormulaParserTests
{
    private static readonly Dictionary<RegionName, double> Surprisals = new()
    {
        [new("no-gap", 1)] = 2,
        [new("no-gap", 2)] = 5,
        [new("no-gap", null)] = 7,
    };

    [Theory]
    [InlineData("(1;%no-gap%) < (2;%no-gap%)", true)]
    [InlineData("(1;%no-gap%) > (1;%no-gap%)", false)]
    [InlineData("[(1;%no-gap%)+(2;%no-gap%)] = (*;%no-gap%)", true)]
    [InlineData("5 - 2 + 1 = 4 & 5 - (2 + 1) = 2", true)]
    [InlineData("1 < 2 & 2 < 3 & 4 < 3", false)]
    [InlineData("1 < 2 | 2 < 1 & 2 < 1", false)]
    [InlineData("2 < 1 & 2 < 1 | 1 < 2", true)]
    [InlineData("-1.5 < -1e-1", true)]
    [InlineData("1 = 1.0009", true)]
    [InlineData("1 = 1.0011", false)]
    [InlineData("1000 = 1000.01", true)]
    public void Evaluates(string formula, bool holds) => Assert.Equal(holds, FormulaParser.Parse(formula).Holds(Surprisals));

    [Theory]
    [InlineData("1 <", "at the end")]
    [InlineData("[1 < 2)", "expected ']' at character 7")]
    [InlineData("1 < 2 * 3", "expected an operator at character 7")]
    [InlineData("1 + 2", "not compared")]
    [InlineData("1 < 2 < 3", "used as a number")]
    public void Refuses(string formula, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => FormulaParser.Parse(formula)).Message);

    [Fact]
    public void Deep_nesting_does_not_overflow_the_stack() =>
        Assert.Throws<FormatException>(() => FormulaParser.Parse(new string('[', 100_000)));
}
