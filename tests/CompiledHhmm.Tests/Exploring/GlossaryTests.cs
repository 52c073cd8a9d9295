using CompiledHhmm.Cli.Exploring;
using CompiledHhmm.English;
using CompiledHhmm.Grammars;

namespace CompiledHhmm.Tests.Exploring;

public sealed class GlossaryTests
{
    private static readonly Parser Queries = GrammarLoader.LoadText("""
        S  -> ('show' | 'list') NP A+B Filter+ | 'c++' 'x'+ 'now'
        NP -> 'orders'
        A+B -> 'both'
        Filter -> 'since' <date> | 'page' <number>
        """);

    [Theory]
    [InlineData("S", "@S", "a clause that still needs the rest of a clause")]
    [InlineData("VP", "PP", "a verb phrase that still needs a prepositional phrase")]
    [InlineData("NP", "NNS", "a noun phrase that still needs a plural noun")]
    public void A_sign_of_English_is_put_in_words(string active, string awaited, string expected) =>
        Assert.Equal(expected, new Glossary(EnglishParser.Instance.Grammar).Explain(new IncompleteSign(active, awaited)));

    [Fact]
    public void Nearly_every_category_of_English_is_explained()
    {
        var grammar = EnglishParser.Instance.Grammar;
        var glossary = new Glossary(grammar);

        // These two are not Penn labels, and stand for themselves.
        Assert.Empty(grammar.Categories.Where(category => glossary.Explain(category) == category).Except(["IP", "RS"]));
    }

    [Theory]
    [InlineData("NP", "NP")]
    [InlineData("A+B", "A+B")]
    [InlineData("S[1]", "part of S")]
    [InlineData("'c++'", "“c++”")]
    [InlineData("<number>", "<number>")]
    [InlineData("date[class]", "<date>")]
    [InlineData("Weekday[class]", "part of an open class")]
    [InlineData("NP+...", "NP, then more")]
    [InlineData("A+B+Filter[+]", "A+B, then a list of Filter")]
    [InlineData("{'x'}[+]+'now'", "a list of “x”, then “now”")]
    public void A_category_of_a_hand_written_grammar_is_explained_in_its_authors_terms(string category, string expected)
    {
        Assert.Contains(category, Queries.Grammar.Categories);
        Assert.Equal(expected, new Glossary(Queries.Grammar).Explain(category));
    }
}
