using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.English;

/// <summary>Text that has broken other parsers. Raw text goes through the tool and the library, which must agree.</summary>
public sealed class AwkwardTextTests
{
    private static readonly EnglishParser Parser = EnglishParser.Instance;

    [Theory]
    [InlineData("Dogs bark.", "(S (NP (NNS Dogs)) (VP (VBP bark)) (. .))")]
    [InlineData("Will you mark it?", "(SQ (MD Will) (NP (PRP you)) (VP (VB mark) (NP (PRP it))) (. ?))")]
    [InlineData("Write to jo.lee+x@example.org today.",
        "(S (VP (VB Write) (PP (IN to) (NP (ADD jo.lee+x@example.org))) (NP (NN today))) (. .))")]
    [InlineData("I love it 😀", "(S (NP (PRP I)) (VP (VBP love) (NP (PRP it))) (INTJ (UH 😀)))")]
    [InlineData("We saw a 🐶 there.", "(S (NP (PRP We)) (VP (VBD saw) (NP (DT a) (NN 🐶)) (ADVP (RB there))) (. .))")]
    [InlineData("Москва is a big city.", "(S (NP (NNP Москва)) (VP (VBZ is) (NP (DT a) (JJ big) (NN city))) (. .))")]
    [InlineData("The\a dog\u001B barked\u007F.", "(S (NP (DT The) (NN dog)) (VP (VBD barked)) (. .))")]
    [InlineData("\n \nThe dog\r\nbarked.\n\n", "(S (NP (DT The) (NN dog)) (VP (VBD barked)) (. .))")]
    [InlineData("-----", "(NFP -----)")]
    [InlineData("(", "(NFP -LRB-)")]
    public void Gets_the_right_tree(string text, string tree) => Assert.Equal($"(ROOT {tree})", Parse(text).ToString());

    [Theory]
    [InlineData("The studio bought the publisher's rights.")]
    [InlineData("I think that Mr. Lee can't go to London with us.")]
    [InlineData("Why did the people who live there want to sell it?")]
    public void Capitals_throughout_or_none_leave_the_phrases_as_they_are(string text)
    {
        Assert.Equal(Phrases(Parse(text)), Phrases(Parse(text.ToUpperInvariant())));
        Assert.Equal(Phrases(Parse(text)), Phrases(Parse(text.ToLowerInvariant())));
    }

    [Fact]
    public void Capitals_still_count_among_small_letters() =>
        Assert.Equal(["PRP", "NNP"], ((string[])["They told us.", "They told US officials."]).Select(text =>
            Parse(text).Tree.Nodes().Where(node => node.Token is not null).ElementAt(2).Label));

    [CorpusFact("masc/dev.gold")]
    public void MASC_in_capitals_or_without_any_loses_little()
    {
        Tree[] gold = [.. Treebank.Read([Corpora.PathOf("masc/dev.gold")]).Chunk(4).Select(entries => entries[0].Tree)];
        double usual = F1(word => word);

        Assert.InRange(F1(word => word.ToUpperInvariant()), usual - 1.5, 100);
        Assert.InRange(F1(word => word is ['-', _, _, 'B', '-'] ? word : word.ToLowerInvariant()), usual - 1.5, 100);

        double F1(Func<string, string> spell) => BracketScore.Of(gold.Select(tree =>
        {
            var parsed = Parser.ParseWords(tree.Tokens.Select(token => spell(token.Text))).Tree;
            return (Respelt(tree), (Tree?)Respelt(parsed));
        })).F1;

        static Tree Respelt(Tree tree) => Penn.Entries(tree.ToString().ToUpperInvariant()).Single().Tree;
    }

    [Theory]
    [InlineData("They ﬁnd it diﬃcult to con\u00ADtinue.", "They find it difficult to continue.")]
    [InlineData("The cafe\u0301 is open.", "The café is open.")]
    [InlineData("The\u00A0dog\t  barked.", "The dog barked.")]
    public void A_spelling_that_looks_the_same_is_read_the_same(string text, string plain)
    {
        Assert.Equal(Phrases(Parse(plain)), Phrases(Parse(text)));
        Assert.Equal(Parse(plain).LogProbability, Parse(text).LogProbability);
    }

    [Fact]
    public void Brackets_inside_tokens_leave_a_tree_that_can_be_read_back()
    {
        const string Line = "Call f(x) at http://example.org/a_(b) :)";
        var parse = Parser.ParseWords(Line.Split(' '));

        Assert.Equal(new(0, $"{parse}\n", ""), Hhmm.Pipe(Line, "parse", "--tokenized"));
        Assert.Equal(Line, parse.Tree.Text);
        Assert.Equal(Phrases(parse), Phrases(Penn.Entries(parse.ToString()).Single().Tree));
        Assert.Contains("(UH :-RRB-)", parse.ToString());
    }

    [Fact]
    public void Blank_lines_are_no_sentences()
    {
        const string Blank = "\n \t\r\n\u00A0\n";

        Assert.Empty(Parser.ParseText(Blank));
        Assert.Equal(new(0, "", ""), Hhmm.Pipe(Blank, "parse"));
    }

    [Fact]
    public void Hundreds_of_unknown_words_get_a_whole_parse()
    {
        var random = new Random(1);
        string text = string.Join(' ', Enumerable.Range(0, 400).Select(_ => new string(random.GetItems<char>("qxzjkvwaou", 7))));
        var parse = Parse(text);

        Assert.Equal((text, false), (parse.Tree.Text, parse.IsFallback));
    }

    [Fact]
    public void Thousands_of_tokens_without_a_stop_are_all_kept_on_a_small_stack() => Threads.Run(1, stackBytes: 256 << 10, _ =>
    {
        string text = string.Join(" and ", Enumerable.Repeat("the dog saw a cat", 500));
        var parse = Parse(text);

        Assert.Equal((text, true), (parse.Tree.Text, parse.IsFallback));
        Assert.InRange(parse.Tree.Find("NP").Count(phrase => phrase.Text is "the dog" or "a cat"), 990, 1000);
    });

    [Fact]
    public void Nesting_deeper_than_the_store_still_gives_a_tree_of_all_the_words()
    {
        string text = $"The rat {Enumerable.Range(0, 12).Aggregate("", (inner, _) => $"that the cat {inner}saw ")}died.";
        var parse = Parse(text);

        Assert.Equal(text, parse.Tree.Text);
        Assert.Equal(12, parse.Tree.Find("NP").Count(phrase => phrase.Text == "the cat"));
    }

    [Theory]
    [InlineData("de-DE"), InlineData("tr-TR")]
    public void The_locale_changes_nothing(string locale)
    {
        const string Text = "IT IS IN INDIA, I THINK. It cost Ida 1,234.5 million in İzmir.";
        Assert.Equal(Locales.In("", Results), Locales.In(locale, Results));

        static string Results()
        {
            var state = Parser.Begin().Advance("IT").Advance("is");
            return string.Join('\n', [
                .. Parser.ParseText(Text), BitConverter.DoubleToInt64Bits(Parser.Measure(Text).Sum(word => word.Surprisal)),
                .. state.Predict(20), .. state.Stores(3),
                Hhmm.Pipe(Text, "measures", "--threads", "2"), Hhmm.Pipe(Text, "parse", "--format", "svg")]);
        }
    }

    [Fact]
    public void Thirty_two_threads_get_the_trees_of_one()
    {
        string[] sentences = ["I saw the man with the telescope.", "WE AWAIT YOUR REPLY.", "Zorp blick, they said 😀", "("];
        string[] expected = Array.ConvertAll(sentences, Results);

        Threads.Run(32, stackBytes: 0, thread => Assert.All(Enumerable.Range(thread, 4), turn =>
            Assert.Equal(expected[turn % 4], Results(sentences[turn % 4]))));

        static string Results(string sentence) =>
            $"{string.Join('\n', Parser.Parse(sentence, Preset.Accurate).BestTrees(3))} {Parser.Measure(sentence)[^1].Surprisal}";
    }

    private static Parse Parse(string text)
    {
        var parse = Assert.Single(Parser.ParseText(text));
        Assert.Equal($"{parse}\n", Hhmm.Pipe(text, "parse").Out);
        return parse;
    }

    private static string[] Phrases(Parse parse) => Phrases(parse.Tree);

    private static string[] Phrases(Tree tree) =>
        [.. tree.Nodes().Where(node => node.Token is null).Select(node => $"{node.Label} {node.Tokens.Count()}")];
}
