using System.Text.RegularExpressions;
using CompiledHhmm.Commands;
using CompiledHhmm.Tests.BruteForce;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CsCheck;

namespace CompiledHhmm.Tests.Automata;

/// <summary>The generated automaton, the chart, the factored decoder and an oracle that shares no code with them.</summary>
public sealed class AgreementTests
{
    [Fact]
    public void On_random_grammars_all_accept_the_same_sentences_and_find_the_best_reading()
    {
        // Five words cannot nest deeper than 3, so at that depth brute force needs no bound.
        var cases = Enumerable.Range(0, Seeded.Fuzz(12)).Select(seed => (Rules: AuthorsRules.Random(seed), Depth: 1 + seed % 3))
            .ToList();
        var compiled = CompiledCommands.Of([.. cases.Select(each => (each.Rules.ToString(), (int?)each.Depth, ""))]);
        int accepted = 0, refused = 0;
        foreach (var ((rules, depth), generated) in cases.Zip(compiled))
        {
            var (automaton, loaded) = (generated.Parser, Pcfg.Load(rules.ToString(), depth));
            Assert.True(generated.HasAutomaton);
            Gen.String[Gen.Char["xyz"], 1, 5].ForAll(25, words =>
            {
                string text = string.Join(' ', words.ToCharArray());
                var factored = loaded.SentenceParsers.Use(worker =>
                    worker.Parse(Tokenizer.Tokenize(text), loaded.Search(Preset.Exact), default));
                double best = double.IsFinite(factored.LogProbability) ? rules.Weigh(factored.Tree) : 0;
                Parser[] both = [automaton, loaded];
                foreach (var found in both.Select(parser => parser.Commands!.Parse(text, null, default)))
                    Assert.Equal(best, found is var (tree, _) ? rules.Weigh(tree) : 0, best * 1e-4);
                if (depth == 3)
                    Assert.Equal(best, rules.Best(words), best * 1e-4);
                Assert.Equal(best > 0, generated.Read(text) is not null);
                _ = best > 0 ? accepted++ : refused++;
            });
        }

        Assert.True(accepted > 50 && refused > 50, $"{accepted} accepted, {refused} refused");
    }

    [Fact]
    public void Random_notation_takes_what_a_regular_expression_does_and_its_results_hold_every_number()
    {
        var grammars = Enumerable.Range(0, Seeded.Fuzz(10)).Select(seed => new RandomNotation(seed)).ToList();
        var compiled = CompiledCommands.Of([.. grammars.Select(each => (each.Text, (int?)null, ""))]);
        int accepted = 0;
        foreach (var (grammar, generated) in grammars.Zip(compiled))
        {
            var loaded = Pcfg.Load(grammar.Text);
            foreach (string text in RandomNotation.Sentences().Where((_, index) => index < 85 || index % 13 == 0))
            {
                object? result = generated.Read(text);
                bool fits = grammar.Pattern.IsMatch(text.Replace(" ", ""));
                Assert.True(fits == result is not null, $"{grammar.Text}'{text}' gives {result}");
                if (!fits || text == "")
                    continue;

                accepted++;
                Assert.Equal(Regex.Matches(text, "[0-9]").Select(digit => (double)(digit.Value[0] - '0')), Numbers(result)
                    .Order());
                var (byAutomaton, byChart) =
                    (generated.Parser.Commands!.Parse(text, null, default), loaded.Commands!.Parse(text, null, default));
                Assert.Equal(byAutomaton!.Value.LogProbability, byChart!.Value.LogProbability, 1e-4);
                Assert.Equal(text, byChart.Value.Tree.Text);
                Assert.True(loaded.Parse(text).LogProbability >= byChart.Value.LogProbability - 1e-3, grammar.Text + text);
            }
        }

        Assert.True(accepted > 200, $"{accepted} accepted");
    }

    [Fact]
    public void A_compiled_parse_has_the_tree_the_probability_and_the_confidences_of_the_factored_decoder()
    {
        const string Attachments = """
            S  -> 'see' NP [0.5] | 'see' NP PP [0.3] | 'call' <word> <number>?
            NP -> N [0.7] | NP PP [0.2] | N N
            PP -> 'on' NP [0.6] | 'by' NP
            N  -> 'lamp' | 'Lamp' | 'desk' | '7'
            """;
        var (compiled, loaded) = (CompiledCommands.Of((Attachments, null, ""))[0].Parser, Pcfg.Load(Attachments));
        string[] sentences = ["see lamp", "See  Lamp on DESK", "see lamp desk by 7", "call Ann", "call desk 7", "call 12 13"];

        // The later rounds come from the cache of steps.
        Assert.All(Enumerable.Repeat(sentences, 5).SelectMany(round => round), sentence =>
        {
            var (direct, expected) = (compiled.Commands!.ParsePlain(sentence)!.Value, loaded.Parse(sentence, Preset.Exact));
            Assert.Equal(expected.LogProbability, direct.LogProbability, 1e-4);
            Assert.Equal(expected.Tree.Nodes().Select(Describe), direct.Tree.Nodes().Select(Describe));
            Assert.Equal(expected.BestTrees(3).Select(tree => $"{tree}"), compiled.Parse(sentence).BestTrees(3)
                .Select(tree => $"{tree}"));
        });

        static string Describe(Tree node) => $"{node.Label} {node.Token} {node.Start} {node.End} {node.Confidence:F3}";
    }

    [Fact]
    public void The_cache_of_steps_gives_just_what_the_automaton_does()
    {
        const string Text = """
            %skip 'um' 'you know'
            S -> (Item | 'say' <text> | ',')+
            Item -> <quantity> 'x'? | <word> Item 'x' | Item Item [0.1] | 'at' <time>
            """;
        string[] words = ["um", "you know", "say", ",", "x", "x", "at", "7", "twenty", "five", "pm", "a-b", "hundred"];
        var grammar = CompiledCommands.Of((Text, 2, ""))[0].Parser.Commands!.Grammar;
        var (cache, followed) = (new StepCache(), 0);
        Gen.Int[0, words.Length - 1].Array[1, 5].ForAll(Seeded.Fuzz(1500), picks =>
        {
            var search = Search.Rent(string.Join(' ', picks.Select(pick => words[pick])), grammar);
            followed += cache.Follow(search.Sentence, new Transition[20], out _) ? 1 : 0;
            Assert.All([Read(cache), Read(cache)], reading => Assert.Equal(Read(null), reading));
            double byChart = new Chart(grammar, search.Sentence, null, default).Derive(search.Derivation)
                ? search.Derivation.Cost
                : -1;
            Assert.Equal(byChart, search.Run(keepsAll: false, cache) > 0 ? search.CostOf(0) : -1, 1e-3);

            string Read(StepCache? steps)
            {
                if (search.Run(keepsAll: false, steps) == 0)
                    return "";
                search.Derive(0);
                int[] labels = [.. grammar.Table.Names.Select(_ => 0)];
                return $"{new TreeReader(grammar.Table, labels, search, null).Read()} {search.CostOf(0)}";
            }
        });

        Assert.True(followed > 300, $"only {followed} new sentences were followed");
    }

    private static IEnumerable<double> Numbers(object? value) => value switch
    {
        double number => [number],
        System.Collections.IEnumerable items => items.Cast<object>().SelectMany(Numbers),
        null or ValueType => [],
        _ => value.GetType().GetProperties().SelectMany(property => Numbers(property.GetValue(value))),
    };
}
