using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.BruteForce;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Importing;

public sealed class HandWrittenGrammarTests
{
    private static readonly Parser Commands = GrammarLoader.Load(Pcfg.Example("commands"));

    [Fact]
    public void Random_grammars_keep_their_rules_and_probabilities_and_fail_where_they_must()
    {
        int accepted = 0, refused = 0;
        Gen.Select(Gen.Int, Gen.String[Gen.Char["xyz"], 1, 5].Array[8]).ForAll(40, each =>
        {
            var (seed, sentences) = each;
            var rules = AuthorsRules.Random(seed);
            var plan = Pcfg.Read(rules.ToString(), depth: 8).Plan!;
            var parser = GrammarLoader.Load(plan);
            foreach (string words in sentences)
            {
                var parse = parser.ParseWords(words.Select(word => $"{word}"));
                Assert.Equal(rules.Sum(words) == 0, parse.Failure is not null);
                if (parse.Failure is { } failure)
                {
                    refused++;
                    string prefix = words[..failure.Index];
                    Assert.True(rules.Starts(prefix) && (prefix == words || !rules.Starts(words[..(failure.Index + 1)])));
                    Assert.Equal("xyz".Where(word => rules.Starts(prefix + word)), failure.Expected.Select(char.Parse).Order());
                    Assert.Equal(prefix != "" && rules.Sum(prefix) > 0, failure.CouldEnd);
                    continue;
                }

                accepted++;
                Assert.Equal(Math.Log2(rules.Sum(words) / plan.Layout.Sizes.Total), parse.LogProbability, 1e-3);
                Assert.Equal(Math.Log(rules.Best(words)), Math.Log(rules.Weigh(parse.Tree)), 1e-5);
                double[] ranked = [.. parse.BestTrees(5).Select(tree => Math.Log(rules.Weigh(tree)))];
                Assert.All(ranked.Zip(ranked.Skip(1)), pair => Assert.True(pair.First > pair.Second - 1e-5));
            }
        });
        Assert.True(accepted > 20 && refused > 20, $"{accepted} accepted, {refused} refused");
    }

    [Theory]
    [InlineData("S -> 'a' B 'c' B\nB -> 'b'", "a b c b", "(S a (B b) c (B b))", 1)]
    [InlineData("S -> S 'a' [0.25] | 'b' [0.75]", "b a a", "(S (S (S b) a) a)", 0.75 / 16)]
    [InlineData("S -> A [0.5] | 'x' [0.5]\nA -> S [0.5] | 'y' [0.5]", "y", "(S (A y))", 1.0 / 3)]
    [InlineData("S -> S [0.5] | 'x' [0.5]", "x", "(S x)", 1)]
    [InlineData("# pets\nA -> 'a' # one\n\n% start S\nS -> A A", "a a", "(S (A a) (A a))", 1)]
    [InlineData("S -> 'a' \\\n  'b' [0,2]\n  | 'c' |\n  'd'", "d", "(S d)", 0.4)]
    [InlineData("S→‘new york’ “isn't” [2] | 'b' [6]", "New York isn't", "(S New York isn't)", 0.25)]
    [InlineData("S->N' S\\NP\nN' -> '#'\nS\\NP -> '->' | '|'", "# |", "(S (N' #) (S\\NP |))", 0.5)]
    [InlineData("S -> V [0.9] | N [0.1]\nV -> 'bill'\nN -> 'Bill'", "Bill", "(S (N Bill))", 0.1)]
    [InlineData("S -> 'a' [0.25] | 'a' [0.25] | 'b' [0.5] | 'c' [0]", "a", "(S a)", 0.5)]
    [InlineData("S -> 'cafe\u0301' '('", "caf\u00e9 (", "(S caf\u00e9 -LRB-)", 1)]
    [InlineData("S -> 'a' X [1] | 'a' Y [1e-15]\nX -> 'b' 'c'\nY -> 'b' 'd'", "a b d", "(S a (Y b d))", 1e-15)]
    public void A_tree_is_in_its_author_s_rules(string grammar, string sentence, string tree, double probability)
    {
        var parse = Locales.In("de-DE", () => Pcfg.Load(grammar).Parse(sentence));

        Assert.Equal(tree, parse.ToString());
        Assert.Equal(Math.Log2(probability), parse.LogProbability, 1e-4);
    }

    [Theory]
    [InlineData("set a timer for 2.5 hours", "Number", "2.5")]
    [InlineData("set the temperature to -4 degrees", "Number", "-4")]
    [InlineData("SET THE VOLUME TO twenty one PERCENT", "Number", "twenty one")]
    [InlineData("call Þórdís", "Name", "Þórdís")]
    [InlineData("call kitchen", "Name", "kitchen")]
    [InlineData("call 112", "Name", "112")]
    public void Open_classes_take_values(string sentence, string label, string value) =>
        Assert.Equal(value, Locales.In("tr-TR", () => Commands.Parse(sentence)).Tree.Find(label).Single().Text);

    [Fact]
    public void With_open_classes_the_next_words_still_sum_to_one()
    {
        var state = Pcfg.Load("S -> 'a' <word> | 'a' <number> 'b' | 'a' '7'").Begin().Advance("a");

        Assert.Equal(1, state.NextWords().Sum(next => next.Probability), 1e-5);
        Assert.Equal(1, "a b 7 8 c".Split().Sum(word => Math.Pow(2, -state.Advance(word).Surprisal)), 1e-5);
    }

    [Theory]
    [InlineData("open the door now", "word 4, 'now', does not fit: expected 'please' or the end")]
    [InlineData("turn on", "it ends too early, after word 2: expected 'the'")]
    [InlineData("call", "it ends too early, after word 1: expected <word>")]
    [InlineData("set a timer for many minutes", "word 5, 'many', does not fit: expected <number>, ")]
    public void A_sentence_outside_the_grammar_is_not_forced_into_a_tree(string sentence, string message)
    {
        var parse = Commands.Parse(sentence);

        Assert.StartsWith(message, parse.Failure!.ToString());
        Assert.Equal(sentence, parse.Tree.Text);
        Assert.All(parse.Tree.Nodes(), node => Assert.Empty(node.Label));
    }

    [Fact]
    public void The_tool_goes_on_after_a_failure_and_ends_with_code_1()
    {
        string[] call = ["parse", "--tokenized", "--grammar", Pcfg.Example("commands")];
        var outcome = Hhmm.Pipe("close it\n\ncall home\n", call);

        Assert.Equal((1, "(())\n\n(Command (Request (Call call (Name home))))\n"), (outcome.ExitCode, outcome.Out));
        Assert.Equal(
            "hhmm: standard input: sentence 1 is outside the grammar: word 2, 'it', does not fit: expected 'the'\n",
            outcome.Error);
        Assert.EndsWith(
            "\"tree\":null,\"failure\":{\"token\":1,\"expected\":[\"the\"],\"couldEnd\":false}}\n",
            Hhmm.Pipe("close it", [.. call, "--format", "json"]).Out);
    }

    [Fact]
    public void A_word_that_the_tokeniser_would_split_is_measured_whole()
    {
        using var folder = new TempFolder();
        string grammar = folder.Write("g.pcfg", "S -> \"don't\" 'go' [0.25] | 'go'");

        Assert.Contains("\tdon't\t2\t", Hhmm.Run("measures", "--grammar", grammar, "--text", "don't go").Out);
    }

    [Fact]
    public void A_long_sentence_of_a_wholly_ambiguous_grammar_takes_bounded_memory()
    {
        var parser = Pcfg.Load("S -> S S [0.4] | 'a' [0.6]");
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(1000, parser.ParseWords(Enumerable.Repeat("a", 1000)).Tree.Find("S").Count(node => node.Token is not null));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 500 << 20);
    }

    [Fact]
    public void The_toy_grammar_goes_through_the_paper_s_stores()
    {
        var state = GrammarLoader.Load(Pcfg.Example("studio")).Begin();
        var stores = "the studio bought the publisher 's".Split()
            .Select(word => (state = state.Advance(word)).Stores(3).Select(store => store.ToString()).ToArray()).ToArray();

        Assert.All(
            ((string[])["NP/N", "S/VP", "S/NP", "S/NP NP/N", "S/NP D/G", "S/N"]).Zip(stores),
            step => Assert.Contains(step.First, step.Second));
    }

    [Fact]
    public void The_garden_path_needs_an_ambiguous_verb()
    {
        var parser = GrammarLoader.Load(Pcfg.Example("garden-path"));

        Assert.InRange(parser.Measure("the horse raced past the barn fell")[^1].Surprisal, 6, 8);
        Assert.InRange(parser.Measure("the horse ridden past the barn fell")[^1].Surprisal, 1, 2);
    }

    [Fact]
    public void Several_grammars_of_any_spelling_compile_into_one_assembly_and_agree_with_the_loader()
    {
        const string Odd = "class -> 1st */ '\"\\' <number> &amp;\n1st -> '*/' | 'x'\n*/ -> '{0}'\n&amp; -> '</c>' | class";
        var assembly = GeneratorRun.Of(
            """
            [CompiledHhmm.CompiledGrammar("odd.pcfg", Depth = 2)] internal partial class Odd;
            [CompiledHhmm.CompiledGrammar("commands.pcfg")] internal partial class Home;
            """,
            new ProjectFile("odd.pcfg", () => Odd),
            new ProjectFile("commands.pcfg", () => File.ReadAllText(Pcfg.Example("commands")))).Build();
        var odd = GeneratorRun.Instance(assembly, "Odd");

        Assert.Equal(2, odd.Engine.Tables.Sizes.Depth);
        Assert.Equal("(class (1st */) (*/ {0}) \"\\ 7 (&amp; </c>))", odd.ParseWords("*/ {0} \"\\ 7 </c>".Split()).ToString());
        Assert.All((string[])["please turn the fan off", "turn the oven off"], sentence =>
        {
            var (compiled, loaded) = (GeneratorRun.Instance(assembly, "Home").Parse(sentence), Commands.Parse(sentence));
            Assert.Equal($"{loaded} {loaded.Failure}", $"{compiled} {compiled.Failure}");
        });
    }
}
