using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class InspectCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("credit      No rights reserved.")]
    [InlineData("depth       2")]
    [InlineData("rules       2 binary, 1 unary")]
    [InlineData("words       3, and 0 classes of unknown words")]
    [InlineData("labels      N S V VP")]
    public void The_card_tells_what_the_model_holds(string row) =>
        Assert.Contains(row, Hhmm.Run("inspect", folder.Write("tiny.hhmm", ModelWriter.Write(TestModels.Tiny))).Out.Split('\n'));

    [Fact]
    public void A_treebank_under_the_name_of_a_model_is_pointed_to_the_trainer()
    {
        var outcome = Hhmm.Run("inspect", folder.Write("trees.hhmm", "(N dogs)"));
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains("'hhmm train'", outcome.Error);
    }

    [Fact]
    public void A_treebank_gets_its_coverage_by_depth()
    {
        const string Trees = """
            # Depths with and without punctuation: 0 0, 1 0, 2 1 and 2 2.
            (ROOT (NP (N dogs) (NP (-NONE- *))))
            (ROOT (S (V go) (grm !)))
            (ROOT (S (N we) (VP (VP (V saw) (N it)) (. .))))
            (ROOT (S (N we) (VP (VP (V saw) (N it)) (N %))))
            """;
        var outcome = Hhmm.Run("inspect", folder.Write("trees.txt", Trees));

        Assert.Equal(
            """
                      with punctuation   without punctuation
            depth  sentences  coverage   sentences  coverage
                0          1    25.00%           2    50.00%
                1          2    50.00%           3    75.00%
                2          4   100.00%           4   100.00%
            total          4   100.00%           4   100.00%

            """,
            outcome.Out);
        Assert.Equal(outcome, Hhmm.Run("inspect", folder.Root));
        Assert.Equal(outcome, Hhmm.Pipe(Trees, "inspect", "-"));
    }

    [Fact]
    public void An_empty_folder_holds_no_trees() => Assert.Contains("holds no trees", Hhmm.Run("inspect", folder.Root).Error);

    [Fact]
    public void The_path_is_required() => Assert.Equal(2, Hhmm.Run("inspect").ExitCode);
}
