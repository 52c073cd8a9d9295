using CompiledHhmm.Semantics.Universal;

namespace CompiledHhmm.Tests.Universal;

/// <summary>Each case lists every word but the root as <c>word:relation:head</c>, as the English guidelines have it.</summary>
public class RelationTests
{
    [Theory]
    [InlineData(
        "(S (NP (PRP It)) (VP (MD will) (RB not) (VP (VB be) (VP (VBN seen) (PP (IN by) (NP (NNS guests)))))) (. .))",
        "It:nsubj:pass:seen will:aux:seen not:advmod:seen be:aux:pass:seen by:case:guests guests:obl:agent:seen .:punct:seen")]
    [InlineData(
        "(S (NP (PRP She)) (VP (VBD gave) (NP (PRP him)) (NP (NN tea)) (NP (NN today))))",
        "She:nsubj:gave him:iobj:gave tea:obj:gave today:obl:unmarked:gave")]
    [InlineData(
        "(S (NP (PRP It)) (VP (VBZ is) (PP (IN in) (NP (NP (NNP Jo) (POS 's)) (NN car)))))",
        "It:nsubj:car is:cop:car in:case:car Jo:nmod:poss:car 's:case:Jo")]
    [InlineData("(S (NP (EX There)) (VP (VBP are) (NP (CD two) (NNS ways))))", "There:expl:are two:nummod:ways ways:nsubj:are")]
    [InlineData(
        "(S (NP (PRP It)) (VP (VBZ is) (ADJP (JJ rude)) (S (VP (TO to) (VP (VB stare))))))",
        "It:expl:rude is:cop:rude to:mark:stare stare:csubj:rude")]
    [InlineData(
        "(S (NP (PRP We)) (VP (VBD made) (S (NP (PRP it)) (VP (VB work)))))", "We:nsubj:made it:obj:made work:xcomp:made")]
    [InlineData(
        "(VP (VB say) (SBAR (IN that) (S (NP (PRP I)) (VP (VBD left) (SBAR (IN as) (S (NP (PRP it)) (VP (VBD hurt))))))))",
        "that:mark:left I:nsubj:left left:ccomp:say as:mark:hurt it:nsubj:hurt hurt:advcl:left")]
    [InlineData(
        "(SBARQ (WHNP (WP What)) (SQ (VBD did) (NP (PRP he)) (VP (VB talk) (PP (IN about)))))",
        "What:obl:talk did:aux:talk he:nsubj:talk about:case:What")]
    [InlineData("(SBARQ (WHNP (WP Who)) (SQ (VBZ is) (NP (PRP she))) (. ?))", "is:cop:Who she:nsubj:Who ?:punct:Who")]
    [InlineData(
        "(NP (NP (NNS books)) (SBAR (WHNP (WDT that)) (S (NP (PRP I)) (VP (VBP want) (S (VP (TO to) (VP (VB read))))))))",
        "that:obj:read I:nsubj:want want:acl:relcl:books to:mark:read read:xcomp:want")]
    [InlineData(
        "(VP (VB eat) (SBAR (WHNP (WP what)) (S (NP (PRP you)) (VP (VBP like)))))",
        "what:obj:eat you:nsubj:like like:acl:relcl:what")]
    [InlineData(
        "(NP (NN tea) (, ,) (JJ hot) (NN milk) (CC or) (NN water))",
        ",:punct:milk hot:amod:milk milk:conj:tea or:cc:water water:conj:tea")]
    [InlineData(
        "(NP (DT both) (JJ old) (CC and) (JJ new) (NNS cars))", "both:cc:preconj:old old:amod:cars and:cc:new new:conj:old")]
    [InlineData("(NP (JJ long) (HYPH -) (NN term) (NNS goals))", "long:amod:term -:punct:long term:compound:goals")]
    [InlineData("(NP (NNP Dr.) (NNP Mary) (NNP Baker))", "Dr.:nmod:desc:Mary Baker:flat:Mary")]
    [InlineData("(NP (NNP National) (NNP Art) (NNP Museum))", "National:amod:Museum Art:compound:Museum")]
    [InlineData("(NP (NNP May) (CD 5) (, ,) (CD 1990))", "May:nmod:unmarked:5 ,:punct:1990 1990:nmod:unmarked:5")]
    [InlineData(
        "(VP (VB give) (PRT (RP up)) (PP (IN because) (IN of) (NP (NN rain))))",
        "up:compound:prt:give because:case:rain of:fixed:because rain:obl:give")]
    [InlineData(
        "(SINV (`` \") (S (NP (PRP I)) (VP (VBD won))) (, ,) ('' \") (VP (VBD said)) (NP (NNP Jo)))",
        "\":punct:won I:nsubj:won won:ccomp:said ,:punct:won \":punct:won Jo:nsubj:said")]
    [InlineData("(S (NP-SBJ (-NONE- *)) (VP (VB Go) (ADVP-DIR (RB home))))", "home:advmod:Go")]
    [InlineData("(ROOT (. !) (. ?))", "?:punct:!")]
    public void A_construction_has_its_relations(string tree, string expected) => Assert.Equal(
        expected,
        string.Join(' ', UniversalSentence.Of(Tree.FromPenn(tree)).Words
            .Where(word => word.Head is not null).Select(word => $"{word}:{word.Relation}:{word.Head}")));

    [Fact]
    public void A_phrase_is_headed_by_its_content_word()
    {
        var sentence = UniversalSentence.Of(Tree.FromPenn("(S (NP (PRP I)) (VP (VBP am) (PP (IN in) (NP (NN town)))) (. .))"));
        Assert.Equal("town I I town am town in town town .", string.Join(' ', sentence.Tree.Nodes().Select(sentence.HeadOf)));
        Assert.Equal("I am in .", string.Join(' ', sentence.Root!.Dependents));
        Assert.Throws<ArgumentException>(() => sentence.HeadOf(Tree.FromPenn("(NP (NN town))")));
    }
}
