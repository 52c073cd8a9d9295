using CompiledHhmm.English;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Search;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Lattices;

public sealed class LatticeDecodingTests
{
    private const string Brackets = "S -> P S [0.4] | P [0.6]\nP -> 'a' 'b' [0.5] | 'a' S 'b' [0.3] | 'c' [0.2]";

    private static readonly RescoringWeights Even = new() { Acoustic = 1, Language = 1, Parser = 1 };

    [Fact]
    public void Unpruned_the_best_path_is_the_best_of_all_paths() => ForSeeds(300, (seed, random) =>
    {
        var parser = new RandomModel(seed).Draw(depth: 1 + seed % 3, density: 0.7, [2, 1, 3, 2, 2]).Load();
        AssertBestOfAll(parser, random, RandomModel.Words, tokenized: true, words => LogProbability(parser, words));
    });

    [Fact]
    public void Speech_is_scored_as_the_sum_over_its_casings() => ForSeeds(30, (seed, random) =>
    {
        var parser = new RandomModel(seed).Draw(depth: 2, density: 0.7, [2, 1, 3, 2, 2]).Load();
        AssertBestOfAll(parser, random, ["x", "y", "Z"], tokenized: false, words =>
            Math.Log(Casings(words).Sum(written => Math.Exp(LogProbability(parser, written)))));

        static IEnumerable<string[]> Casings(string[] words) => words is [var first, .. var rest]
            ? from tail in Casings(rest)
              from head in (string[])[first.ToLowerInvariant(), first.ToUpperInvariant()]
              select (string[])[head, .. tail]
            : [[]];
    });

    [Theory]
    [InlineData(Brackets)]
    [InlineData("S -> S S [0.4] | 'a' [0.3] | 'b' 'c' [0.2] | 'b' S [0.1]")]
    public void A_written_grammar_gets_the_best_path_that_it_accepts(string grammar)
    {
        var parser = Pcfg.Load(grammar);
        string[] heard = ["a", "a", "b", "b", "c", "d"];
        ForSeeds(200, (_, random) =>
            AssertBestOfAll(parser, random, heard, tokenized: false, words => LogProbability(parser, words)));
    }

    [Fact]
    public void The_chart_sums_over_all_paths() => ForSeeds(60, (seed, random) =>
    {
        var parser = new RandomModel(seed).Draw(depth: 2, density: 0.7, [2, 1, 3, 2, 2]).Load();
        var lattice = RandomLattice.Draw(random, RandomModel.Words, largestCost: 2);
        var graph = new WordGraph(lattice, [.. lattice.Links], Even, int.MaxValue);
        var spoken = new SpokenWords(parser.Grammar.Lexicon, tokenized: true);

        double total = LatticeChart.Read(parser.Readers.Rent().BeginPaths(default), spoken, graph, beam: 0, temperature: 1);

        Assert.Equal(Math.Log(Sum(0, [])), total, 1e-3);

        double Sum(int node, string[] words) => node == graph.End
            ? Math.Exp(LogProbability(parser, words[..^1]))
            : graph.Edges.Where(edge => edge.From == node)
                .Sum(edge => Math.Exp(edge.Score) * Sum(edge.To, [.. words, graph.Words[edge.To]!]));
    });

    [Theory]
    [InlineData(Preset.Balanced, 0)]
    [InlineData(Preset.Balanced, 1)]
    [InlineData(Preset.Exact, 1)]
    public void Among_a_trillion_paths_the_only_accepted_one_is_found_though_it_sounds_worst(Preset preset, double weight)
    {
        // Only the last word rules out the path that sounds best.
        var parser = Pcfg.Load("S -> A 'x' | B 'y'\nA -> 'a' A | 'a'\nB -> 'b' B | 'b'");
        var lattice = RandomLattice.Row([.. Enumerable.Repeat<(string, double)[]>([("a", 0), ("b", 500)], 40), [("y", 0)]]);

        var best = new LatticeRescorer(parser, preset).Rescore(lattice, Even with { Parser = weight });

        Assert.Equal([.. Enumerable.Repeat("b", 40), "y"], best.Words);
        Assert.Equal((true, false, -20_000), (best.IsAccepted, best.Parse.IsFallback, best.AcousticScore));
    }

    [Fact]
    public void Among_a_trillion_close_paths_each_choice_weighs_sound_against_grammar()
    {
        var random = new Random(1);
        double[] costs = [.. Enumerable.Range(0, 40).Select(_ => Math.Round(2 * random.NextDouble(), 3))];
        var parser = Pcfg.Load("S -> W S | W\nW -> 'a' [0.75] | 'b' [0.25]");
        var lattice = RandomLattice.Row(costs.Select(cost => new[] { ("a", cost), ("b", 0) }));

        var best = new LatticeRescorer(parser).Rescore(lattice, Even);

        Assert.Equal(costs.Select(cost => cost < Math.Log(3) ? "a" : "b"), best.Words);
    }

    [Fact]
    public void If_none_of_a_trillion_paths_is_accepted_the_best_sounding_stands()
    {
        var lattice = RandomLattice.Row(Enumerable.Repeat<(string, double)[]>([("a", 1), ("b", 0)], 41));

        var best = new LatticeRescorer(Pcfg.Load(Brackets)).Rescore(lattice);

        Assert.Equal(Enumerable.Repeat("b", 41), best.Words);
        Assert.Equal((false, double.NegativeInfinity), (best.IsAccepted, best.Score));
    }

    [Fact]
    public void A_guess_keeps_to_the_words_of_the_grammar()
    {
        var best = new LatticeRescorer(Pcfg.Load(Brackets)).Rescore(RandomLattice.Row([[("b", 5), ("bee", 0)], [("sea", 0)]]));

        Assert.Equal((false, "b sea"), (best.IsAccepted, best.ToString()));
    }

    [Fact]
    public void English_decides_a_trillion_tied_paths()
    {
        string[] said = ("i don't think that they know what we want to do but he said that it was a good idea "
            + "and she told me that you would like to see the new house before we go to the city today").Split(' ');
        var lattice = RandomLattice.Row(said.Select(word => new[] { ("zzz", 0.0), (word, 0) }));

        var best = new LatticeRescorer(EnglishParser.Instance).Rescore(lattice);

        Assert.Equal(40, said.Length);
        Assert.Equal(said, best.Words);
        Assert.Equal(["i", "do", "n't", "think"], best.Parse.Tree.Tokens.Take(4).Select(token => token.Text));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-3)]
    public void Without_the_parsers_weight_a_pruned_search_finds_what_sounds_best(double weight)
    {
        var rescorer = new LatticeRescorer(EnglishParser.Instance);
        string[] words = ["the", "dog", "saw", "with", "park", "and", "not", "<eps>"];
        ForSeeds(10, (_, random) =>
        {
            (string Word, double Cost)[][] choices =
                [.. Enumerable.Range(0, 12).Select(_ => Array.ConvertAll(words, word => (word, 30 * random.NextDouble())))];

            var best = rescorer.Rescore(RandomLattice.Row(choices), Even with { Parser = weight });

            Assert.Equal(-choices.Sum(choice => choice.Min(each => each.Cost)), best.AcousticScore, 0.05);
        });
    }

    [Fact]
    public void A_final_stop_that_the_grammar_wants_is_supplied()
    {
        var rescorer = new LatticeRescorer(Pcfg.Load("S -> W '.' [0.5] | W '?' [0.25] | 'no' [0.25]\nW -> 'Go' \"don't\""));

        var best = rescorer.Rescore(RandomLattice.Row([[("GO", 0)], [("DON'T", 0)]]));

        Assert.Equal(Math.Log(0.75), best.ParserScore, 1e-2);
        Assert.Equal(("GO DON'T", "GO DON'T ."), (best.ToString(), best.Parse.Tree.Text));
    }

    [Fact]
    public void Tuning_finds_weights_that_trust_the_grammar()
    {
        var rescorer = new LatticeRescorer(Pcfg.Load("S -> 'a' [0.9] | 'b' [0.1]"));
        (Lattice, IReadOnlyList<string>)[] examples = [(Choice(20), ["a"]), (Choice(200), ["b"])];

        var tuned = rescorer.Tune(examples, Even);

        Assert.Equal(["b"], rescorer.Rescore(Choice(20), Even).Words);
        Assert.All(examples, example => Assert.Equal(example.Item2, rescorer.Rescore(example.Item1, tuned).Words));

        static Lattice Choice(double cost) => RandomLattice.Row([[("a", cost), ("b", 0)]]);
    }

    [Fact]
    public void Cancellation_stops_the_search() => Assert.Throws<OperationCanceledException>(() =>
        new LatticeRescorer(Pcfg.Load(Brackets)).Rescore(RandomLattice.Row([[("c", 0)]]), null, new CancellationToken(true)));

    private static void ForSeeds(int count, Action<int, Random> check) =>
        Gen.Int[0, 1_000_000].ForAll(count, seed => check(seed, new Random(seed)));

    private static double LogProbability(Parser parser, string[] words) =>
        parser.ParseWords(words, Preset.Exact).LogProbability * Math.Log(2);

    private static void AssertBestOfAll(
        Parser parser, Random random, string[] words, bool tokenized, Func<string[], double> byParser)
    {
        var lattice = RandomLattice.Draw(random, words, largestCost: Math.Pow(10, random.Next(-1, 4)));
        var weights = new RescoringWeights
        {
            Acoustic = random.NextDouble(),
            Language = random.Next(3),
            Parser = random.Next(4) * random.Next(1, 5) / 2.0,
            WordPenalty = 10 * random.NextDouble() - 8,
        };
        var scores = Paths.Of(lattice).ToLookup(path => string.Join(' ', path.Words)).ToDictionary(same => same.Key, same =>
            byParser(same.First().Words) is var parsed && double.IsFinite(parsed)
                ? weights.Parser * parsed + same.Max(path =>
                    weights.Acoustic * path.Acoustic + weights.Language * path.Language - weights.WordPenalty * path.Words.Length)
                : double.NegativeInfinity);

        var best = new LatticeRescorer(parser, Preset.Exact, tokenized).Rescore(lattice, weights);

        Assert.Equal(scores.Values.Max(), scores[best.ToString()], 1e-3);
        Assert.Equal(scores.Values.Max(), best.Score, 1e-3);
    }
}
