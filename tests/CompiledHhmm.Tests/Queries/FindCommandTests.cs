using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Queries;

public sealed class FindCommandTests
{
    private const string Treebank = """
        ( (S (NP-SBJ (JJ big) (JJ old) (NNS dogs))
             (VP (VBP bark))))

        (S (NP (NNS cats)) (VP (VBP purr)))
        """;

    [Fact]
    public void Each_match_in_a_treebank_has_its_file_and_line()
    {
        using var folder = new TempFolder();
        string file = folder.PathOf("pets.mrg");
        File.WriteAllText(file, Treebank);

        Assert.Equal(
            new(0, $"{file}:1\tbig old dogs\ta=big\n{file}:1\tbig old dogs\ta=old\n{file}:4\tcats\ta=\n", ""),
            Hhmm.Run("find", "@NP ?< JJ=a", Path.GetDirectoryName(file)!, "--trees", "--format", "text", "--threads", "2"));
    }

    [Theory, InlineData("@NP ?< JJ=a", "2\n"), InlineData("PP", "0\n")]
    public void A_node_counts_once(string pattern, string count) =>
        Assert.Equal(new(0, count, ""), Hhmm.Pipe(Treebank, "find", pattern, "--trees", "--count"));

    [Fact]
    public void A_match_in_text_has_its_sentence_and_offsets() => Assert.Equal(
        new(0, "--text:2:21-28\t(PP (IN in) (NP (NNP Rome)))\n", ""),
        Hhmm.Run("find", "PP <# in", "--text", "It rained. She lives in Rome."));

    [Fact]
    public void A_treebank_that_is_read_as_text_gets_a_warning() =>
        Assert.Contains("--trees", Hhmm.Run("find", "NP", "--text", "(S (NP (NNS cats)))").Error);

    [Fact]
    public void Lines_give_one_JSON_object_each()
    {
        string[] lines = Hhmm.Pipe("It rained.\n\nShe lives in Rome.\n", "find", "PP < NP=at", "--lines", "--format", "json")
            .Out.TrimEnd().Split('\n');

        Assert.Equal(3, lines.Length);
        Assert.EndsWith("\"sentence\":2,\"matches\":[]}", lines[1]);
        Assert.Contains("\"names\":{\"at\":{\"label\":\"NP\",\"text\":\"Rome\",\"start\":13,\"end\":17,", lines[2]);
    }

    [Fact]
    public void A_bad_pattern_is_shown_with_a_mark_at_its_column() => Assert.Equal(
        new(2, "", "hhmm: the pattern has a fault at column 4: expected a relation such as < or the end of the pattern, "
            + "but found 'V'\n  NP VP\n     ^\n"),
        Hhmm.Run("find", "NP VP", "--text", "Hi."));

    [Theory, InlineData("--trees --lines"), InlineData("--skip-bad"), InlineData("--count --format json")]
    public void Options_that_would_be_ignored_are_refused(string options) =>
        Assert.Equal(2, Hhmm.Run(["find", "NP", .. options.Split(' ')]).ExitCode);

    [Fact]
    public void A_limit_names_the_tree_that_passes_it()
    {
        string wide = $"(S (A x))\n(S{string.Concat(Enumerable.Repeat(" (A x)", 50))})";
        var outcome = Hhmm.Pipe(wide, "find", "S < A=a < A=b < A=c", "--trees");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches("2.*more than 100000 matches", outcome.Error);
    }
}
