using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Treebanks;

/// <summary>Treebanks whose notation is not quite Penn's are read with no options.</summary>
public sealed class NotationTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(
        "( (IP-MAT (CODE <P_1>) (NP-SBJ *pro*) (VBD knew) (CP (C 0) (IP (NP *T*-1) (NUM 0)))) (ID A,1))",
        "( (IP (VBD knew) (CP (IP (NUM 0)))))")]
    [InlineData(
        "( (IP (N-N hest$-hestur) (D-N $inn-hinn) (, ---) (N A<dash/>mál-a<dash/>mál) (. .-.)) (ID A,1))",
        "( (IP (N hest) (D inn) (, -) (N A-mál) (. .)))")]
    [InlineData("( (IP (ADJ well-read) (N folk)) (ID A,1))", "( (IP (ADJ well-read) (N folk)))")]
    [InlineData("( (IP (PP;*SBJ* (NP;{CAT} (N 猫))) (NP-SBJ *が*) (SYM *)) (ID 1_a;JP))", "( (IP (PP (NP (N 猫))) (SYM *)))")]
    [InlineData("( (S (NN *) (CD 0) (CODE x)))", "( (S (NN *) (CD 0) (CODE x)))")]
    [InlineData("( (S (N-SB##lem=a-b|n=s## chat) ($.##lem=--|_## .) (###lem=x## #)))", "( (S (N chat) ($. .) (# #)))")]
    [InlineData("/* (a\n note */ (A a)\n/~*\na\n*~/\n", "(A a)")]
    [InlineData("(S\u00A0(A\u00A0a)\u00A0(B b\u00A0)\u00A0)", "(S (A a) (B b))")]
    public void Only_the_words_and_their_phrases_are_left(string published, string plain) =>
        Assert.Equal(plain, Read(published).Single().ToPlain()!.ToString());

    [Theory]
    [InlineData("1\u00A01/2")]
    [InlineData("Ab\u200ACd")]
    [InlineData("\u3000")]
    public void Only_an_ASCII_space_ends_a_word(string word)
    {
        string gold = folder.Write("gold.mrg", $"(S (X {word}) (Y y))");

        Assert.Equal([word, "y"], Treebank.ReadTrees(gold).Single().Tokens.Select(token => token.Text));
        Assert.Equal("", Hhmm.Pipe(Hhmm.Run("transform", gold, "--to", "plain").Out, "eval", gold, "-").Error);
    }

    [Fact]
    public void The_extension_tells_CorpusSearch_without_identifiers() => Assert.Equal(
        "\nran\n",
        Hhmm.Run("transform", folder.Write("a.psd", "( (CODE <P_1>))\n( (IP (NP *con*) (V ran)))"), "--to", "tokens").Out);

    [Fact]
    public void A_file_that_starts_with_a_comment_is_inspected_as_a_treebank() =>
        Assert.Equal(0, Hhmm.Run("inspect", folder.Write("a.psd", "/*\nNotes\n*/\n( (IP (V ran)) (ID 1))")).ExitCode);

    [Fact]
    public void A_comment_without_an_end_swallows_no_trees() => Assert.Equal(
        "treebank:2: the comment that starts here lacks its '*/'",
        Assert.Throws<InputException>(() => Read("(A a)\n/* note\n(B b)")).Message);

    private static List<Tree> Read(string text) => [.. Treebank.ReadStream(new StringReader(text))];
}
