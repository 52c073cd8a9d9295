using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Universal;

public class ConversionProperties
{
    private const string TaggedWords = """
        ,/, ./. :/: ``/" ''/" -LRB-/( -RRB-/) HYPH/- NN/dog NN/today NNS/days NNP/May NNP/John NNP/Dr. MD/will VB/be
        VBZ/is VBD/said VBD/gave VBN/seen VBG/going JJ/able JJ/due RB/not RB/well WRB/where CC/and CC/and DT/both DT/the
        CD/5 $/$ EX/there IN/as IN/of IN/that IN/by POS/'s PRP/it PRP$/my RP/up SYM/+ TO/to UH/oh WDT/which WP/what ?/x
        """;

    private static readonly Gen<Tree> Leaves = Gen
        .OneOf(TaggedWords.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        .Select(pair => new Tree(pair.Split('/')[0], new Token(pair.Split('/')[1], 0)));

    private static readonly Gen<string> Phrases =
        Gen.OneOf("S S SINV SQ SBAR SBAR SBARQ NP NP NP VP VP VP PP ADJP ADVP WHNP WHADVP QP UCP FRAG PRN NML".Split(' '));

    [Fact]
    public void Any_tree_gives_one_tree_of_its_words() => Trees(depth: 3).ForAll(Seeded.Fuzz(3000), tree =>
    {
        var sentence = UniversalSentence.Of(tree);
        Assert.Equal(tree.Leaves(), sentence.Words.Select(word => word.Leaf));
        List<UniversalWord> reached = [Assert.Single(sentence.Words, word => word.Relation == "root")];
        for (int i = 0; i < reached.Count; i++)
            reached.AddRange(reached[i].Dependents);
        Assert.True(reached.Count == sentence.Words.Count, $"{tree}");

        // A word that the rules forgot would be attached as punctuation.
        Assert.True(reached.TrueForAll(word => word.Relation != "punct" || word.Tag == "PUNCT"), $"{tree}");
        Assert.All(tree.Nodes(), node => Assert.Contains(sentence.HeadOf(node).Leaf, node.Leaves()));
        Assert.All(sentence.Triples, triple => Assert.NotNull(triple.Subject ?? triple.Object));
        int[] chunked = [.. sentence.NounChunks.SelectMany(chunk => chunk.Words).Select(word => word.Index)];
        Assert.True(chunked.SequenceEqual(chunked.Distinct().Order()), $"{tree}");
    });

    [Fact]
    public void Any_word_stays_in_its_column() => RandomTrees.Awkward.ForAll(tree => Assert.All(
        UniversalSentence.Of(tree).ToConllu().Split('\n').Skip(2).SkipLast(2),
        row => Assert.Matches(@"^\P{Cc}+(\t\P{Cc}+){9}$", row)));

    [Fact]
    public void A_tree_may_be_deeper_than_the_call_stack() =>
        Assert.Equal(50_000, UniversalSentence.Of(Penn.Chain(50_000)).Words.Count);

    private static Gen<Tree> Trees(int depth) => Gen.Select(
        Phrases,
        (depth == 1 ? Leaves : Gen.OneOf<Tree>(Leaves, Trees(depth - 1))).Array[1, 5],
        (label, children) => new Tree(label, children));
}
