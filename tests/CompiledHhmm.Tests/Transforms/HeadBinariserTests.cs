using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Transforms;

namespace CompiledHhmm.Tests.Transforms;

public sealed class HeadBinariserTests
{
    [Fact]
    public void Gives_the_papers_figure()
    {
        string binary = HeadBinariser.Apply(Penn.Tree(PaperFigure.Flat)).ToString();

        Assert.Equal(Penn.Tree(PaperFigure.Binary).ToString(), binary.Replace("@", ""));
    }

    [Theory]
    [InlineData("NP", "DT JJ NN NNS", "DT (@NNS JJ (@NNS NN NNS))")]
    [InlineData("NP-SBJ-1", "NP PP-LOC PP VP", "(@NP (@NP NP PP-LOC) PP) VP")]
    [InlineData("NP", "DT NP PP", "DT (@NP_PP NP PP)")]
    [InlineData("VP", "ADVP VBD NP PP", "ADVP (@VBD (@VBD VBD NP) PP)")]
    [InlineData("VP", "MD RB VP", "MD (@VP RB VP)")]
    [InlineData("VP", "VBD , S", "VBD (@,_S , S)")]
    [InlineData("ADJP", "RB JJ PP S", "(@JJ (@JJ RB JJ) PP) S")]
    [InlineData("ADVP", "RB RBR PP", "(@RBR RB RBR) PP")]
    [InlineData("PP", "RB IN NP", "RB (@IN IN NP)")]
    [InlineData("S", "PP NP ADVP VP .", "(@S PP (@S NP (@VP ADVP VP))) .")]
    [InlineData("S", "PP , NP VP .", "PP (@,_@S_. , (@@S_. (@S NP VP) .))")]
    [InlineData("NP", "NN CC NN", "NN (@CC_NN CC NN)")]
    [InlineData("NP", "NP , NP CC NP", "NP (@,_@NP-LIST , (@NP-LIST NP (@CC_NP CC NP)))")]
    [InlineData("VP", "VB CC VB NP", "(@VB-LIST VB (@CC_VB CC VB)) NP")]
    [InlineData("IP", "a b c d e", "a (@b_c_d_+ b (@c_d_e c (@d_e d e)))")]
    public void Groups_children(string parent, string children, string expected)
    {
        var phrase = new Tree(parent, [.. children.Split(' ').Select(label => new Tree(label, new Token("w", 0)))]);

        Assert.Equal(expected, string.Join(' ', HeadBinariser.Apply(phrase).Children.Select(Outline)));
    }

    private static string Outline(Tree tree) =>
        tree.Token is null ? $"({tree.Label} {string.Join(' ', tree.Children.Select(Outline))})" : tree.Label;
}
