using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Automata;

public sealed class TypedInputTests
{
    private static readonly Parser Orders = GrammarLoader.Load(Pcfg.Example("orders"));

    [Theory]
    [InlineData("S -> 'turn on' N\nN -> 'lamp'", "Turn, on the lamp", null)]
    [InlineData("S -> 'turn on' N\nN -> 'lamp'", "“Turn-on, lamp!”", "(S “ Turn - on , (N lamp) !”)")]
    [InlineData("%strict\nS -> 'turn on' N\nN -> 'lamp'", "turn on lamp.", null)]
    [InlineData("S -> 'a' ',' 'b' '.'", "a, b,.", "(S a , b , .)")]
    [InlineData("S -> 'a' ',' 'b'", "a b", null)]
    [InlineData("S -> 'x' 'y'", "x > y", null)]
    [InlineData("S -> 'café' 'naive'", "CAFE nai\u0308ve", "(S CAFE nai\u0308ve)")]
    [InlineData("S -> \"what's\" 'e-mail' 'wifi'", "whats e mail Wi-Fi", "(S whats e mail Wi-Fi)")]
    [InlineData("S -> A | B\nA -> \"we're\" 'up'\nB -> 'were' 'up' | 'were' 'in'", "we’re up.", "(S (A we’re up) .)")]
    [InlineData("S -> A | B\nA -> \"we're\" 'up'\nB -> 'were' 'in'", "were up", "(S (A were up))")]
    [InlineData("S -> 'anna' \"'s\" 'lamp'", "Anna's lamp!", "(S Anna 's lamp !)")]
    [InlineData("S -> 'lamp two' 'on' '21'", "lamp 2 on twenty-one", "(S lamp 2 on twenty - one)")]
    [InlineData("S -> <number> U\nU -> 'percent'", "40%", "(S 40 (U %))")]
    [InlineData("S -> <number>", "1.2.3", null)]
    [InlineData("S -> <number>", "five", null)]
    [InlineData("%skip 'thank you'\nS -> 'go'", "go thank you", "(S go thank you)")]
    [InlineData("%skip 'thank you'\nS -> 'go'", "go you", null)]
    [InlineData("S -> 'at' T\nT -> <time>", "at 7:30pm.", "(S at (T 7:30 pm) .)")]
    [InlineData("S -> 'at' <time>", "at 77", null)]
    public void A_tree_keeps_all_that_was_typed(string grammar, string sentence, string? tree)
    {
        var parser = Pcfg.Load(grammar);

        Assert.All([parser.Parse(sentence), parser.ParseText(sentence).Single()], parse =>
        {
            Assert.Equal(tree, parse.Failure is null ? parse.ToString() : null);
            Assert.All(parse.Tree.Tokens, token => Assert.Equal(token.Text, sentence[(int)token.Start..(int)token.End]));
            Assert.Equal(sentence, parse.Tree.Text);
        });
    }

    [Theory]
    [InlineData("", "show|list")]
    [InlineData("show refunds mo", "more than")]
    [InlineData("Show refunds more", "more than")]
    [InlineData("show refunds more t", "than")]
    [InlineData("please, show ", "me|orders|invoices|refunds")]
    [InlineData("show orders over ", "<quantity>")]
    [InlineData("show orders over tw", "<quantity>")]
    [InlineData("show orders over 5 d", "dollars")]
    [InlineData("show orders since march ", "<date>")]
    [InlineData("show orders for Acme si", "since")]
    [InlineData("show ordrs ", "")]
    public void Completion_finishes_words_offers_phrases_and_names_slots(string typed, string offers) =>
        Assert.Equal(offers, string.Join('|', Orders.Complete(typed)));

    [Fact]
    public void A_completion_holds_the_sentence_that_it_makes() => Assert.Equal(
        [new("more than", "Show refunds more than", false), new("than", "Show refunds more than", false),
            new Completion("<date>", "list orders since ", true)],
        ((string[])["Show refunds mo", "Show refunds more ", "list orders since "])
            .Select(typed => Orders.Complete(typed).Single()));

    [Fact]
    public void A_state_says_when_a_word_has_not_fitted()
    {
        var (good, bad) =
            (Orders.Begin().Advance("show").Advance(",").Advance("um"), Orders.Begin().Advance("show").Advance("ordrs"));

        Assert.Equal((true, false), (good.Advance("orders").Fits, bad.Advance("orders").Fits));
        Assert.Equal(0.5, good.Advance("orders").EndProbability, 1e-4);
        Assert.Equal(0, bad.Advance("orders").EndProbability);
    }

    [Fact]
    public void Any_text_gives_a_result_or_a_failure_and_loses_nothing()
    {
        string[] bits = ["show ", "orders ", "for ", "over ", "since ", " ", "-", "$", "5", ".", ",", "'", "é", "\u0301",
            "\uD83D", "n't", "%", "\t", "/", "x"];
        Gen.Int[0, bits.Length - 1].Array[0, 8].ForAll(Seeded.Fuzz(1000), picks =>
        {
            string text = "show orders " + string.Concat(picks.Select(pick => bits[pick]));
            var parse = Orders.Parse(text);
            Assert.Equal(string.Concat(text.Split()), string.Concat(parse.Tree.Tokens));
            Assert.True(parse.Failure?.Suggestion is not { } nearest || Orders.Parse(nearest).Failure is null, text);
            Assert.All(Orders.Complete(text), offer => Assert.NotEmpty(offer.Text));
        });
    }
}
