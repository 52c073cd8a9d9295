using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Loading;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Importing;

public sealed class NotationTests
{
    [Theory]
    [InlineData("S -> 'a' 'b'? 'c'", "a c", "(S a c)", 0.5)]
    [InlineData("S -> 'a' B*\nB -> 'b'", "a b b", "(S a (B b) (B b))", 0.125)]
    [InlineData("S -> ('a' [0.9] | 'b c')+", "b c a", "(S b c a)", 0.25 * 0.09)]
    [InlineData("S -> x:('a'\n  'b' | ('c'))", "c", "(S c)", 0.5)]
    [InlineData("S -> Det N V\nDet -> 'the' |\nN -> 'otters'\nV -> 'swim'", "otters swim", "(S (N otters) (V swim))", 0.5)]
    [InlineData("S -> 'a' S |", "a a", "(S a (S a))", 0.25)]
    [InlineData("S -> A A 'b'\nA -> 'a' [0.25] | ''", "a b", "(S (A a) b)", 2 * 0.25 * 0.75)]
    [InlineData("S -> 'a'? 'b'? 'c'? 'd'? 'e'? 'f'? 'g'? 'h'", "b f h", "(S b f h)", 1.0 / 128)]

    // Spellings that a grammar defines as symbols stay symbols.
    [InlineData(
        "S -> Q? X* a:b (\nQ? -> 'q'\nX* -> 'x'\na:b -> 'a'\n( -> 'p'", "q x a p", "(S (Q? q) (X* x) (a:b a) (-LRB- p))", 1)]
    [InlineData("S -> (Q?)? n:Q?+\nQ? -> 'q'", "q", "(S (Q? q))", 0.25)]
    public void A_tree_leaves_out_groups_lists_and_empty_phrases(string grammar, string sentence, string tree, double probability)
    {
        var parse = Pcfg.Load(grammar).Parse(sentence);

        Assert.Equal(tree, parse.ToString());
        Assert.Equal(Math.Log2(probability), parse.LogProbability, 1e-4);
    }

    [Fact]
    public void In_a_file_for_NLTK_an_undefined_symbol_is_a_warning()
    {
        var (plan, notes) = GrammarFile.Read("g.cfg", _ => new StringReader("S -> NP 'swims'\nNP -> 'otter' | Name"), null);

        Assert.Equal((Severity.Warning, ModelFault.UndefinedSymbol), (Assert.Single(notes).Severity, notes[0].Fault));
        Assert.Equal("(S (NP otter) swims)", GrammarLoader.Load(plan!).Parse("otter swims").ToString());
    }

    [Fact]
    public void Lists_within_lists_get_the_depth_that_they_need()
    {
        var (plan, notes) = Pcfg.Read("S -> 'a' ('b' ('c' ('d' ('e' ('f' 'g')+ 'h')+ 'i')+ 'j')+ 'k')+ 'l'");

        Assert.Empty(notes);
        Assert.Null(GrammarLoader.Load(plan!).Parse("a b c d e f g f g h i j k l").Failure);
    }

    [Fact]
    public void A_grammar_too_large_to_be_bounded_parses_and_completes_but_is_not_read_word_by_word()
    {
        string rules =
            string.Concat(Enumerable.Range(0, 3000).Select(index => $"S -> P{index}\nP{index} -> 'go' 'to{index}' 'now'\n"));
        var parser = Pcfg.Load(rules);

        Assert.Equal("(S (P2999 go to2999 now))", parser.Parse("go to2999 now").ToString());
        Assert.Equal(Math.Log2(1.0 / 3000), parser.Parse("go to5 now").LogProbability, 1e-4);
        Assert.Equal("to1234 now", parser.Complete("go to1234")[0].Text);
        Assert.Contains("too large to be read word by word", Assert.Throws<InputException>(() => parser.Measure("go to5 now"))
            .Message);
    }

    [Theory]
    [InlineData("turn the light on", "(Sentence (order turn the (thing light) on))")]
    [InlineData(
        "please please switch New York fan off", "(Sentence (order (polite please please) switch (thing New York fan) off))")]
    [InlineData("wait twenty seconds", "(Sentence (wait wait twenty seconds))")]
    [InlineData("turn never on", null)]
    [InlineData("light", null)]
    public void Jsgf_is_read_with_its_weights_comments_tags_and_special_rules(string sentence, string? tree)
    {
        const string Text = """
            #JSGF V1.0 ISO8859-1 en;
            /** Orders. <thing> = not a rule; */
            grammar com.example.home;
            public <order> = <polite> (/3/ turn | /1.0f/ switch {a \} tag}) [the] <home.thing> (on | off); // a remark
            public <wait> = wait <duration>;
            <polite> = please* | <NULL>;
            <thing> = light | "New York" fan | never <VOID>;
            """;
        var parse = GrammarLoader.LoadText(Text.ReplaceLineEndings("\r\n")).Parse(sentence);

        Assert.Equal(tree, parse.Failure is null ? parse.ToString() : null);
    }

    [Theory]
    [InlineData("public <a> = b", "g.gram:1: the file ends: expected ';'")]
    [InlineData("<a> = b;", "g.gram:1:1: the grammar has no public rule")]
    [InlineData("import <x.*>;", "g.gram:1:1: a grammar is one file")]
    [InlineData("public <a> = b\n<c> = d;", "g.gram:2:5: '=' cannot stand here: expected ';'")]
    [InlineData("public <a> = (b | );", "g.gram:1:19: ')' cannot stand here: expected a word")]
    [InlineData("public <a> = /x/ b;", "g.gram:1:14: '/x/' is not a weight")]
    [InlineData("public <a> = b; /* c", "g.gram:1:17: this /* is never closed")]
    [InlineData("public <a> = <b>;", "g.gram:1:14: 'b' is undefined")]
    [InlineData("public <a> = b;\n<a> = c;", "g.gram:2:1: line 1 defines 'a' too")]
    public void A_fault_in_jsgf_has_its_place(string text, string message)
    {
        var note = Assert.Single(GrammarFile.Read("g.gram", _ => new StringReader(text), null).Notes);

        Assert.Equal(Severity.Error, note.Severity);
        Assert.StartsWith(message, note.ToString());
    }
}
