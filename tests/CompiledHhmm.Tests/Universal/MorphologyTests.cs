using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Tests.Universal;

public class MorphologyTests
{
    [Theory]
    [InlineData("NNS", "Mice cities movies boxes horses women leaves 1990s", "mouse city movie box horse woman leaf 1990s")]
    [InlineData("VBD", "hoped hopped tried saw agreed was texted blogged", "hope hop try see agree be text blog")]
    [InlineData("VBG", "singing making lying running seeing tokenizing", "sing make lie run see tokenize")]
    [InlineData("VBZ", "goes tries uses watches has ’s", "go try use watch have be")]
    [InlineData("VB", "saw found lay", "saw found lay")]
    [InlineData("JJR", "better bigger nicer happier", "good big nice happy")]
    [InlineData("PRP", "me Him them I", "I he they I")]
    [InlineData("NNPS", "Americans Cities", "American City")]
    public void A_tag_decides_the_lemma(string tag, string words, string lemmas) =>
        Assert.Equal(lemmas, string.Join(' ', words.Split(' ').Select(word => Lemmatizer.Lemma(word, tag))));

    [Theory]
    [InlineData("(S (NP (PRP It)) (VP (VBZ 's) (VP (VBN been) (NP (DT that)))))", "it/PRON have/AUX be/AUX that/PRON")]
    [InlineData("(VP (TO to) (VP (VB have) (NP (DT that) (NN one))))", "to/PART have/VERB that/DET one/NOUN")]
    [InlineData("(PP (IN after) (S (VP (VBG going) (PP (TO to) (NP (NNP Rome))))))", "after/SCONJ go/VERB to/ADP Rome/PROPN")]
    [InlineData("(Phrase (Thing Wug))", "Wug/X")]
    public void The_tree_decides_the_tag(string tree, string expected) => Assert.Equal(
        expected, string.Join(' ', UniversalSentence.Of(Tree.FromPenn(tree)).Words.Select(word => $"{word.Lemma}/{word.Tag}")));

    [Theory]
    [InlineData("(S (NP (PRP we)) (VP (VBD were) (VP (VBN seen))))", 1, "Person", "1")]
    [InlineData("(S (NP (PRP we)) (VP (VBD were) (VP (VBN seen))))", 2, "Voice", "Pass")]
    [InlineData("(S (NP (PRP we)) (VP (VBP have) (VP (VBN seen))))", 2, "Voice", null)]
    [InlineData("(S (VP (VB Take) (NP (PRP it))))", 0, "Mood", "Imp")]
    [InlineData("(S (VP (VB Take) (NP (PRP it))))", 1, "Case", "Acc")]
    public void The_tree_decides_a_feature(string tree, int word, string name, string? value) =>
        Assert.Equal(value, UniversalSentence.Of(Tree.FromPenn(tree)).Words[word].Feature(name));
}
