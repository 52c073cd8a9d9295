using CompiledHhmm.Semantics.Expressions;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Expressions;

public sealed class ExpressionLexiconTests
{
    private const string He = "(NP (PRP he))", Beans = "(NP (DT the) (NNS beans))", Jo = "(NP (NNP Jo))";

    /// <summary>The trees of figures 1, 3 and 5 of Schuler and Joshi (2011).</summary>
    private static readonly ExpressionLexicon Paper = ExpressionLexicon.Empty.With(
        "die: (S (NP!) (VP (V kick) (NP (D the) (N bucket))))",
        "pow: (VP (VP*) (PP to (NP the (A!) power)))",
        "abandon: (S (NP!) (VP (VP (V throw) (NP!)) (PP to (NP the lions))))");

    [Theory]
    [InlineData($"(S {He} (VP (VBD kicked) (NP (DT the) (JJ proverbial) (NN bucket))))", "die(he) 1 2 4")]
    [InlineData($"(S {He} (VP (VBD kicked) (NP (DT a) (NN bucket))))", "")]
    [InlineData("(S (NP (NNP Cube)) (VP (VBZ raises) (NP (DT the) (NN sum)) (PP (IN to) (NP (DT the) (JJ third) (NN power)))))",
        "pow(raises, third) 4 5 7")]
    [InlineData($"(S {He} (VP (VBD bowed) (PP (IN to) (NP (DT the) (NN power)))))", "")]
    [InlineData($"(S {He} (VP (VBD threw) (NP (PRP$ your) (NNS friends)) (NP (NN today)) "
        + "(PP (RB right) (IN to) (NP (DT the) (JJ proverbial) (NNS lions)))))", "abandon(he, friends) 1 6 7 9")]
    [InlineData($"(S {He} (VP (VBD was) (VP (VBN thrown) (PP (IN to) (NP (DT the) (NNS lions))))))", "abandon(_, he) 2 3 4 5")]
    [InlineData($"(S {He} (VP (VBD threw) (PP (IN to) (NP (DT the) (NNS lions)))))", "")]
    public void The_papers_trees_take_modifiers_and_need_their_sites_filled(string tree, string expected) =>
        Assert.Equal(expected, Find(Paper, tree));

    [Theory]
    [InlineData("(SBARQ (WHNP (WDT which) (NNS beans)) (SQ (VP (VBD were) (VP (VBN spilled)))))", "spill_the_beans(_) 1 3")]
    [InlineData($"(SBARQ (WHNP (WDT which) (NNS beans)) (SQ (VBD did) {He} (VP (VB spill))))", "spill_the_beans(he) 1 4")]
    [InlineData($"(S {Beans} (VP (VBD were) (VP (VBN spilled) (PP (IN by) {Jo}))))", "spill_the_beans(Jo) 0 1 3")]
    [InlineData($"(S {He} (VP (VBD spilled) (NP (NP (DT some)) (PP (IN of) {Beans}))))", "spill_the_beans(he) 1 4 5")]
    [InlineData($"(NP {Beans} (SBAR (S {He} (VP (VBD tried) (S (VP (TO to) (VP (VB spill))))))))", "spill_the_beans(he) 0 1 5")]
    [InlineData("(NP (DT the) (VBN spilled) (NNS beans))", "spill_the_beans 0 1 2")]
    [InlineData($"(S {Beans} (VP (VBD spilled)))", "")]
    [InlineData($"(S {He} (VP (VBD spilled) (NP (NN tea)) (PP (IN on) {Beans})))", "")]
    [InlineData("(VP (VB pick) (NP (PRP it)) (PRT (RP up)))", "pick_up(_, it) 0 2")]
    [InlineData($"(VP (VB pick) {Beans} (PP (IN up) (NP (DT the) (NN hill))))", "")]
    [InlineData($"(S {He} (VP (VBD was) (VP (VBN looked) (PP (IN after)))))", "look_after(_, he) 2 3")]
    [InlineData($"(VP (VB call) (NP (DT a) (NN cab)) (PP (IN for) {Jo}))", "")]
    [InlineData("(S (NP (PRP she)) (VP (VBD lost) (NP (PRP$ her) (NN temper))))", "lose_one's_temper(she, her) 1 3")]
    [InlineData("(VP (VB help) (NP (PRP yourselves)))", "help_oneself(_) 0 1")]
    [InlineData($"(VP (VB keep) (NP (NP (JJ close) (NNS tabs)) (PP (IN on) {Jo})))", "keep_tabs_on(_, Jo) 0 2 3")]
    [InlineData($"(S {He} (VP (VBD made) (NP (DT a) (JJ bad) (NN mistake))))", "make_mistake(he) 1 4")]
    [InlineData($"(S {He} (VP (VBZ is) (PP (IN in) (NP (NP (NN front)) (PP (IN of) {Jo})))))", "in_front_of(he, Jo) 2 3 4")]
    [InlineData("(NP (NML (JJ high) (HYPH -) (NN school)) (NNS bullies))", "high_school 0 1 2")]
    [InlineData("(NP (NN ice) (NNS creams))", "ice_cream 0 1")]
    [InlineData("(S (PP (IN near) (NP (NN ice))) (NP (NN cream)) (VP (VBZ keeps)))", "")]
    [InlineData("(NP (NP (NNP Bank)) (PP (IN of) (NP (NNP Upper) (NNP Tarn))))", "Bank_of_Upper_Tarn 0 1 2 3")]
    [InlineData($"(VP (VB show) {Jo} (NP (NNP Tarn)))", "")]
    [InlineData($"(S {He} (VP (VBD was) (VP (VBN worn) (PRT (RP out)))))", "wear_out(_, he) 2 3")]
    [InlineData("(ROOT)", "")]
    public void English_expressions_are_found_in_each_form_of_a_sentence(string tree, string expected) =>
        Assert.Equal(expected, Find(ExpressionLexicon.English, tree));

    [Fact]
    public void Voice_extraction_and_modifiers_leave_the_predicate_as_it_is()
    {
        var lexicon = ExpressionLexicon.Empty.With("tip off");
        var forms = Gen.OneOf(
            "(S {0} (VP {2} (VBD tipped) {1} (PRT (RP off)) {3}))",
            "(S {0} (VP (VBZ has) (VP {2} (VBN tipped) (PRT (RP off)) {1} {3})))",
            "(S {1} (VP (VBD was) (VP {2} (VBN tipped) (PRT (RP off)) (PP (IN by) {0}) {3})))",
            "(S {0} (VP (VBD hoped) (S (VP (TO to) (VP {2} (VB tip) {1} (PRT (RP off)) {3})))))",
            "(S {0} (VP (VP (VBD rang)) (CC and) (VP {2} (VBD tipped) {1} (PRT (RP off)) {3})))",
            "(NP {1} (SBAR (WHNP (WDT that)) (S {0} (VP {2} (VBD tipped) (PRT (RP off)) {3}))))",
            "(NP {0} (SBAR (WHNP (WP who)) (S (VP {2} (VBD tipped) (PRT (RP off)) {1} {3}))))",
            "(NP {1} (VP {2} (VBN tipped) (PRT (RP off)) (PP (IN by) {0}) {3}))");
        var nouns = Gen.OneOf("(NP (NN #))", "(NP (DT the) (JJ old) (NN #))", "(NP (NP (NN #)) (PP (IN off) (NP (NN duty))))");
        var modifiers = Gen.Select(
            Gen.OneOf("", "(ADVP (RB never))"),
            Gen.OneOf("", "(NP (NN today))", "(PP (IN in) (NP (NN town)))"),
            (a, b) => (a, b));
        Gen.Select(forms, nouns.Array[2], modifiers).ForAll(200, (form, noun, modifier) =>
        {
            var tree = Tree.FromPenn(string.Format(
                null, form, noun[0].Replace("#", "spy"), noun[1].Replace("#", "guard"), modifier.a, modifier.b));
            var found = Assert.Single(lexicon.Find(tree));

            Assert.Equal("tip_off(spy, guard)", found.ToString());
            Assert.Equal(tree.Leaves().Where(leaf => leaf.Label == "RP" || leaf.Text is ['t', 'i', 'p', ..]),
                found.Words.Select(word => word.Leaf));
        });
    }

    [Fact]
    public void Later_entries_win_and_leave_their_lexicon_as_it_was()
    {
        const string Tree = "(NP (NN ice) (NN cream) (NN van))";

        Assert.Equal("cream_van 1 2", Find(ExpressionLexicon.English.With("cream van"), Tree));
        Assert.Equal("ice_cream 0 1", Find(ExpressionLexicon.English, Tree));
    }

    [Theory]
    [InlineData("(VP (VB pick) (PRT up)", "unbalanced brackets")]
    [InlineData("(VP (VB pick) NP! (PRT up))", "write (NP!)")]
    [InlineData("pick NP! up", "write (NP!)")]
    [InlineData("(VP (VB pick) (NP) (PRT up))", "'NP' needs a word")]
    [InlineData("(VP (VB pick) (NP! it) (PRT up))", "must be alone")]
    [InlineData("(VP (NP*) (PP at last))", "with the label of its root: (VP*)")]
    [InlineData("(VP (Verb pick) (PRT up))", "'Verb' is not a label")]
    [InlineData("(VP pick up) (VP give up)", "an expression is one tree")]
    [InlineData("pick (something) up", "stray text")]
    [InlineData("pick up # a verb", "a comment needs a line of its own")]
    [InlineData("pick up, give up, put up", "put each expression on a line of its own")]
    [InlineData("pick up\tverb", "put each expression on a line of its own")]
    [InlineData("pick", "at least two words")]
    [InlineData("pick up:", "has no word")]
    public void A_faulty_entry_is_refused_with_its_line(string entry, string cause)
    {
        var fault = Assert.Throws<InputException>(() => ExpressionLexicon.Empty.With("# Mine", "", entry));

        Assert.Equal(3, fault.Line);
        Assert.Contains(cause, fault.Cause);
    }

    [Fact]
    public void Any_entry_is_refused_or_can_be_matched()
    {
        var sentence = Tree.FromPenn($"(S {He} (VP (VBD picked) (PRT (RP up)) {Beans} (PP (IN of) {Jo})))");
        var piece = Gen.OneOf(
            "(VP", "(NP", "(PP", "(S", ")", ")", "(NP!)", "(VP*)", "pick", "up", "the", "of", "one's", "-", ":", ".");
        int read = 0;
        piece.Array[1, 7].ForAll(Seeded.Fuzz(3000), pieces =>
        {
            string entry = string.Join(' ', pieces);
            entry += new string(')', Math.Max(0, entry.Count(c => c == '(') - entry.Count(c => c == ')')));
            ExpressionLexicon? lexicon = null;
            Assert.True(Record.Exception(() => lexicon = ExpressionLexicon.Empty.With(entry)) is null or InputException, entry);
            Assert.All(lexicon?.Find(sentence) ?? [], found => Assert.NotEmpty(found.Words));
            read += lexicon is null ? 0 : 1;
        });

        Assert.True(read > 100, $"Only {read} entries were read.");
    }

    private static string Find(ExpressionLexicon lexicon, string tree) => string.Join("; ", lexicon.Find(Tree.FromPenn(tree))
        .Select(found => $"{found} {string.Join(' ', found.Words.Select(word => word.Index))}"));
}
