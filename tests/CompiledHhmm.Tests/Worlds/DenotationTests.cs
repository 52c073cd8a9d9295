using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Worlds;

/// <summary>
/// Checks denotations against Montague's own way, one entity at a time: a description is a predicate, and a quantified phrase is
/// a function of predicates. It shares nothing with the interpreter, which has sets and counts.
/// </summary>
public sealed class DenotationTests
{
    /// <summary>Operators come first, so each sentence has one tree.</summary>
    private static readonly Parser Logic = Pcfg.Load("""
        S -> 'find' N | 'count' N { count($2) } | 'ask' T
        T -> 'is' P N [0.8] { is($2, $3) } | 'not' T { not $2 } | 'and' T T { $2 and $3 } | 'or' T T { $2 or $3 }
        N -> Noun [0.8] | 'not' N { not $2 } | 'and' N N { $2 and $3 } | 'or' N N { $2 or $3 } | R P { $1($2) }
        Noun -> 'p' { p } | 'q' { q } | 'r' { r } | 'thing' { anything }
        R -> 'on' { on(_) } | 'by' { by(_) } | 'under' { ~on(_) }
        P -> Q N [0.8] { $1($2) } | 'not' P { not $2 } | 'and' P P { $2 and $3 } | 'or' P P { $2 or $3 }
           | 'narrow' Q N N { $2($3) and $4 }
        Q -> 'some' { some(_) } | 'every' { every(_) } | 'no' { no(_) } | 'most' { most(_) }
           | 'exactly' <number> { exactly($2, _) } | 'least' <number> { atleast($2, _) } | 'atmost' <number> { atmost($2, _) }
        """);

    /// <summary>All trees of a sentence use the same rules, so only the world can choose among them.</summary>
    private static readonly Parser Chains = Pcfg.Load("""
        N -> Noun [0.8] | N R Q N { $1 and $2($3($4)) } | N 'or' N { $1 or $3 }
        Noun -> 'p' { p } | 'q' { q } | 'r' { r } | <name>
        R -> 'on' { on(_) } | 'by' { by(_) } | 'off' { not on(_) }
        Q -> 'some' { some(_) } | 'every' { every(_) } | 'no' { no(_) }
        """);

    [Fact]
    public void Connectives_and_quantifiers_denote_what_they_do_by_brute_force()
    {
        Dictionary<Outcome, int> seen = [];
        Gen.Int.ForAll(1500, seed =>
        {
            var random = new Random(seed);
            var world = new RandomWorld(random, random.Next(40) == 0 ? 70 : random.Next(9), random.NextDouble() / 2);
            var speaker = new Speaker(random, world);
            string? expected = speaker.Sentence();

            // Only in a question can inverse scope be a rival. Without the world's weight, the surface reading comes first.
            bool asks = speaker.Text.StartsWith("ask", StringComparison.Ordinal);
            var result = new Interpreter<int>(Logic, world) { WorldWeight = asks ? 0 : 1 }.Interpret(speaker.Text);
            var surface = asks && result.Readings is [var first, ..] ? first : result.Meaning;

            Assert.Equal((speaker.Text, expected), (speaker.Text, surface?.ToString()));
            seen[result.Outcome] = seen.GetValueOrDefault(result.Outcome) + 1;
        });

        Assert.All([seen[Outcome.Meant], seen[Outcome.DenotesNothing]], count => Assert.InRange(count, 300, 1200));
    }

    [Fact]
    public void The_readings_are_those_of_all_trees_in_which_every_phrase_denotes()
    {
        int ambiguous = 0, resolved = 0;
        Gen.Int.ForAll(400, seed =>
        {
            var random = new Random(seed);
            var world = new RandomWorld(random, random.Next(3, 12), random.NextDouble() / 2);
            string[] nouns = random.GetItems(RandomWorld.Properties, random.Next(2, 7));
            string[] links = random.GetItems(["on some", "by some", "on every", "by no", "off some", "or"], nouns.Length - 1);
            var result = new Interpreter<int>(Chains, world).Interpret(
                nouns[0] + string.Concat(links.Select((link, index) => $" {link} {nouns[index + 1]}")));
            string[] expected = [.. Trees(0, nouns.Length - 1).Select(Show).Distinct().Order()];

            Assert.False(result.IsPruned);
            if (expected is [])
                return;
            Assert.Equal(expected, result.Readings.Select(reading => $"{reading}").Order());
            Assert.Equal(expected.Length > 1 ? Outcome.Ambiguous : Outcome.Meant, result.Outcome);
            (ambiguous, resolved) = (ambiguous + (expected.Length > 1 ? 1 : 0), resolved + (expected is [_] ? 1 : 0));

            IEnumerable<int[]> Trees(int first, int last) => (first == last
                ? [[.. world.Entities.Where(x => world.Has(x, nouns[first]))]]
                : from split in Enumerable.Range(first, last - first)
                  from left in Trees(first, split)
                  from right in Trees(split + 1, last)
                  select world.Entities.Where(x => Holds(x, left, links[split], right)).ToArray()).Where(set => set is not []);

            bool Holds(int x, int[] left, string link, int[] right) => link switch
            {
                "or" => left.Contains(x) || right.Contains(x),
                _ when !left.Contains(x) => false,
                "on every" => right.All(y => world.Pairs.Contains((x, "on", y))),
                "by no" => !right.Any(y => world.Pairs.Contains((x, "by", y))),
                "off some" => !right.Any(y => world.Pairs.Contains((x, "on", y))),
                _ => right.Any(y => world.Pairs.Contains((x, link[..2], y))),
            };
        });

        Assert.InRange(Math.Min(ambiguous, resolved), 50, 400);
    }

    [Fact]
    public void A_chain_with_more_trees_than_could_ever_be_listed_attaches_as_the_world_requires()
    {
        // The pairs form a random tree, whose 41 things are named from its root down. Only that attachment denotes.
        var (random, path) = (new Random(1), new List<int> { 0 });
        var world = new RandomWorld(random, count: 41, density: 0);
        for (int next = 1; next <= 40; path.Add(next++))
        {
            int depth = random.Next(Math.Max(0, path.Count - 3), path.Count);
            path.RemoveRange(depth + 1, path.Count - depth - 1);
            world.Pairs.Add((path[^1], "on", next));
        }

        var interpreter = new Interpreter<int>(Chains, world);
        string chain = string.Join(" on some ", world.Entities.Select(x => $"n{x}"));
        var result = interpreter.Interpret(chain);

        Assert.Equal(("[0]", false), ($"{result}", result.IsPruned));
        Assert.Equal(Outcome.DenotesNothing, interpreter.Interpret($"{chain} on some n0").Outcome);
    }

    [Fact]
    public void A_world_in_which_most_trees_differ_is_pruned_and_says_so()
    {
        var world = new RandomWorld(new Random(1), count: 200, density: 0.02);
        string chain = string.Concat(Enumerable.Repeat("p on some q by some r on some ", 3)) + "p by some q";
        var pruned = new Interpreter<int>(Chains, world).Interpret(chain);
        var exact = new Interpreter<int>(Chains, world) { IsExact = true }.Interpret(chain);

        Assert.Equal((true, false), (pruned.IsPruned, exact.IsPruned));
        Assert.ProperSubset(Shown(exact), Shown(pruned));
        Assert.NotEmpty(new Interpreter<int>(Chains, world).Interpret($"{chain} by some {chain}").Readings);

        static HashSet<string> Shown(Interpretation<int> result) => [.. result.Readings.Select(reading => $"{reading}")];
    }

    private static string Show(IEnumerable<int> entities) => $"[{string.Join(", ", entities)}]";

    /// <summary>Says a random sentence of <see cref="Logic"/>, and builds its meaning on the way.</summary>
    private sealed class Speaker(Random random, RandomWorld world)
    {
        private readonly List<string> words = [];
        private bool fails;

        private delegate bool Phrase(Func<int, bool> body);

        public string Text => string.Join(' ', words);

        /// <summary>The meaning as it prints, or null if the sentence denotes nothing.</summary>
        public string? Sentence()
        {
            string meaning = Say("find", "count", "ask") switch
            {
                "find" => Show(world.Entities.Where(Noun(3))),
                "count" => $"{world.Entities.Count(Noun(3))}",
                _ => Truth(2) ? "true" : "false",
            };
            return fails || meaning == "[]" ? null : meaning;
        }

        private bool Truth(int depth) => (depth == 0 ? Say("is") : Say("is", "is", "not", "and", "or")) switch
        {
            "is" => Quantified(2)(Noun(2)),
            "not" => !Truth(depth - 1),
            "and" => Truth(depth - 1) & Truth(depth - 1),
            _ => Truth(depth - 1) | Truth(depth - 1),
        };

        private Func<int, bool> Noun(int depth)
        {
            string word = depth <= 0 ? Say("p", "q", "r", "thing") : Say("p", "not", "and", "or", "on", "by", "under");
            var one = word is "not" or "and" or "or" ? Noun(depth - 1) : null;
            var two = word is "and" or "or" ? Noun(depth - 1) : null;
            var phrase = word is "on" or "by" or "under" ? Quantified(depth - 1) : null;
            Func<int, bool> holds = word switch
            {
                "thing" => _ => true,
                "not" => x => !one!(x),
                "and" => x => one!(x) && two!(x),
                "or" => x => one!(x) || two!(x),
                "on" or "by" => x => phrase!(y => world.Pairs.Contains((x, word, y))),
                "under" => x => phrase!(y => world.Pairs.Contains((y, "on", x))),
                _ => x => world.Facts.Contains((x, word)),
            };
            return world.Entities.Where(holds).ToHashSet().Contains;
        }

        private Phrase Quantified(int depth)
        {
            string word = depth > 0 && random.Next(3) == 0 ? Say("not", "and", "or", "narrow") : "";
            if (word is "" or "narrow")
                return Simple(depth, isNarrowed: word == "narrow");
            var (one, two) = (Quantified(depth - 1), word == "not" ? null : Quantified(depth - 1));
            return body => word == "not" ? !one(body) : word == "and" ? one(body) && two!(body) : one(body) || two!(body);
        }

        private Phrase Simple(int depth, bool isNarrowed)
        {
            string word = Say("some", "every", "no", "most", "exactly", "least", "atmost");
            int bound = word is "exactly" or "least" or "atmost" ? Say("0", "1", "2", "3")[0] - '0' : 0;
            int[] things = [.. world.Entities.Where(Noun(depth - 1)).Where(isNarrowed ? Noun(depth - 1) : _ => true)];
            fails |= things is [] && word is "every" or "most";
            return body => word switch
            {
                "some" => things.Any(body),
                "every" => things.All(body),
                "no" => !things.Any(body),
                "most" => things.Count(body) > things.Count(y => !body(y)),
                "exactly" => things.Count(body) == bound,
                "least" => things.Count(body) >= bound,
                _ => things.Count(body) <= bound,
            };
        }

        private string Say(params string[] options)
        {
            words.Add(options[random.Next(options.Length)]);
            return words[^1];
        }
    }
}
