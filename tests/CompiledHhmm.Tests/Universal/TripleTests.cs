using CompiledHhmm.Semantics.Universal;

namespace CompiledHhmm.Tests.Universal;

public class TripleTests
{
    [Theory]
    [InlineData("(S (NP (PRP it)) (VP (VBD was) (VP (VBN eaten) (PP (IN by) (NP (NNS rats))))))", "(rats, eat, it)")]
    [InlineData("(S (NP (PRP it)) (VP (VBD was) (VP (VP (VBN found)) (CC and) (VP (VBN sold)))))", "(_, find, it) (_, sell, it)")]
    [InlineData("(S (NP (PRP I)) (VP (VBD turned) (NP (PRP it)) (PRT (RP off))))", "(I, turn off, it)")]
    [InlineData("(S (NP (NNP Al) (CC and) (NNP Jo)) (VP (VBD left)))", "(Al, leave, _) (Jo, leave, _)")]
    [InlineData("(S (NP (PRP I)) (VP (VBD bought) (CC and) (VBD ate) (NP (NNS figs))))", "(I, buy, figs) (I, eat, figs)")]
    [InlineData(
        "(S (NP (PRP I)) (VP (VP (VBD bought)) (CC and) (VP (VBD ate) (NP (NNS figs)))))", "(I, buy, figs) (I, eat, figs)")]
    [InlineData("(S (NP (PRP I)) (VP (VP (VBD sat)) (CC and) (VP (VBD ate) (NP (NNS figs)))))", "(I, sit, _) (I, eat, figs)")]
    [InlineData(
        "(S (NP (PRP I)) (VP (VBD did) (RB n't) (VP (VP (VB sit)) (CC or) (VP (VB sleep)))))",
        "(I, not sit, _) (I, not sleep, _)")]
    [InlineData("(NP (NP (NNS men)) (SBAR (WHNP (WP who)) (S (VP (VBP sell) (NP (NNS cars))))))", "(men, sell, cars)")]
    [InlineData("(NP (NP (NNS cars)) (SBAR (WHNP (WDT that)) (S (NP (NNS men)) (VP (VBP sell)))))", "(men, sell, cars)")]
    [InlineData("(NP (NP (NNS cars)) (SBAR (S (NP (NNS men)) (VP (VBP sell)))))", "(men, sell, cars)")]
    [InlineData("(NP (NP (DT the) (NN day)) (SBAR (S (NP (PRP I)) (VP (VBD left)))))", "(I, leave, _)")]
    [InlineData("(NP (NP (NNS cars)) (VP (VBN sold) (PP (IN by) (NP (NNS men)))))", "(men, sell, cars)")]
    [InlineData(
        "(S (NP (PRP I)) (VP (VBD asked) (NP (PRP her)) (S (VP (TO to) (VP (VB go))))))", "(I, ask, her) (her, go, _)")]
    [InlineData(
        "(S (NP (PRP I)) (VP (VBD promised) (NP (PRP her)) (S (VP (TO to) (VP (VB go))))))", "(I, promise, her) (I, go, _)")]
    [InlineData("(S (NP (PRP It)) (VP (VBZ is) (ADJP (JJ red))))", "")]
    public void A_clause_says_who_did_what(string tree, string expected) =>
        Assert.Equal(expected, string.Join(' ', UniversalSentence.Of(Tree.FromPenn(tree)).Triples));

    [Theory]
    [InlineData("(NP (NP (NP (NNP Jo) (POS 's)) (JJ old) (NN dog)) (PP (IN in) (NP (NNP Rome))))", "Jo 's old dog|Rome")]
    [InlineData("(NP (NP (NNP Dr.) (NNP Mary) (NNP Baker)) (CC and) (NP (PRP I)))", "Dr. Mary Baker|I")]
    [InlineData("(S (NP (EX There)) (VP (VBZ is) (NP (QP ($ $) (CD 5) (CD million)))))", "$ 5 million")]
    [InlineData("(S (NP (PRP He)) (VP (VBZ is) (NP (ADJP (RB very) (JJ good)) (NN company))))", "He|very good company")]
    public void A_chunk_ends_at_its_noun(string tree, string expected) =>
        Assert.Equal(expected, string.Join('|', UniversalSentence.Of(Tree.FromPenn(tree)).NounChunks));
}
