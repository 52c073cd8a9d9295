using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Tests.Trees;

public sealed class PrettyFormatTests
{
    [Fact]
    public void Draws_one_word_a_line() => Assert.Equal(
        """
        ROOT ─ S ┬ 名詞 ┬ DT The
                 │      └ NN dog
                 ├ VP ┬ VBD bit
                 │    └ NP ─ PRP me
                 └ . .
        """,
        PrettyFormat.Write(Penn.Tree("(ROOT (S (名詞 (DT The) (NN dog)) (VP (VBD bit) (NP (PRP me))) (. .)))")));

    [Fact]
    public void Words_cannot_steer_the_terminal() =>
        Assert.Equal("X ␛[2J␊���😀", PrettyFormat.Write(new Tree("X", new Token("\e[2J\n\u009B\u202E\uD83D😀", 0))));

    [Theory]
    [InlineData("cafe\u0301", 4)]
    [InlineData("日本語", 6)]
    [InlineData("👩\u200D👩\u200D👧!", 3)]
    public void Text_is_measured_in_cells(string text, int columns) => Assert.Equal(columns, DisplayText.Columns(text));

    [Fact]
    public void A_very_deep_tree_has_lines_of_bounded_width()
    {
        string[] lines = PrettyFormat.Write(Penn.Chain(50_000)).Split('\n');

        Assert.Equal(50_000, lines.Length);
        Assert.InRange(lines.Max(line => line.Length), 1, 300);
    }
}
