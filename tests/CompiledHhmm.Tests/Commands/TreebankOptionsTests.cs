using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class TreebankOptionsTests : IDisposable
{
    private const string Annotated = """
        ( (META (ID 1) (COMMENT ))
          (S0 (NP-SUBJ (person_nf Jón Jónsson (lemma Jón Jónsson)))
              (VP (so_nt syngur (lemma syngja)
                         (exp_seg syng-ur)))
              (grm \))))

        """;

    private static readonly string[] Options = ["--drop", "META,lemma,exp", "--shorten", "_"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Notes_are_dropped_labels_shortened_and_words_joined() => Assert.Equal(
        new(0, "( (S0 (NP (person Jón_Jónsson)) (VP (so syngur)) (grm -RRB-)))\n", ""),
        Hhmm.Pipe(Annotated, ["transform", "--to", "plain", .. Options]));

    [Theory]
    [InlineData("(S (A a) (, ,) (B (C-1 c)))", "--drop , --drop C", "(S (A a))", "")]
    [InlineData("(S_x (_ a) (_b_c b))", "--shorten _", "(S (_ a) (_b b))", "")]
    [InlineData("(S (A a b) (B))", "--loose", "(S (A a_b))", "standard input:1: the empty bracket 'B' is left out")]
    public void Each_option_serves_alone(string tree, string options, string expected, string warning)
    {
        var outcome = Hhmm.Pipe(tree, ["transform", "--to", "binary", .. options.Split(' ')]);

        Assert.Equal((expected, warning), (outcome.Out.Trim(), outcome.Error.Replace("hhmm: warning: ", "").Trim()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--drop META,lemma")]
    public void The_error_proposes_all_the_options_that_are_needed(string given)
    {
        string[] options = given.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var outcome = Hhmm.Run(["train", folder.Write("is.gld", Annotated), "-o", folder.PathOf("is.hhmm"), .. options]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.EndsWith($"try {string.Join(' ', Options)}\n", outcome.Error);
    }

    [Fact]
    public void A_slip_in_one_tree_is_not_taken_for_a_notation() => Assert.Contains(
        "--skip-bad goes on", Hhmm.Run("inspect", folder.Write("a.mrg", "(S (A a))\n(S b (A a))\n(S (A a))")).Error);

    [CorpusFact("greynir")]
    public void Icelandic_is_trained_on_and_scored_as_it_is_published()
    {
        string[] files = [.. Directory.GetFiles(Corpora.PathOf("greynir")).Order(StringComparer.Ordinal)];
        string model = folder.PathOf("is.hhmm"), heldOut = files[200];

        var trained = Hhmm.Run(["train", .. files.Where((_, i) => i % 3 == 0), "--cycles", "1", "-o", model, .. Options]);
        string tokens = Hhmm.Run(["transform", heldOut, "--to", "tokens", .. Options]).Out;
        string parsed = Hhmm.Pipe(tokens, "parse", "--tokenized", "--grammar", model).Out;
        var scored = Hhmm.Pipe(parsed, ["eval", heldOut, "-", "--summary", .. Options]);

        Assert.Contains("1500 trees", trained.Error);
        Assert.Equal("", scored.Error);
        Assert.Matches(@"FMeasure += +[789]\d\.", scored.Out);
    }
}
