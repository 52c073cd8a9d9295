using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Worlds;

/// <summary>Checks both scopes of two quantifiers against nested loops over the entities.</summary>
public sealed class InverseScopeTests
{
    private static readonly string[] Quantifiers = ["some", "every", "no", "most", "two", "several", "few"];

    private static readonly Parser Questions = Pcfg.Load("""
        S -> 'predicate' P 'on' P { is($2, on($4)) } | 'modifier' Q N Place N { is($2($3 and $4), $5) }
           | 'take' Q N Place { do take($2($3 and $4)) }
        Place -> 'on' P { on($2) }
        P -> Q N { $1($2) }
        N -> 'p' { p } | 'q' { q } | 'r' { r }
        Q -> 'some' { some(_) } | 'every' { every(_) } | 'no' { no(_) } | 'most' { most(_) }
           | 'two' { exactly(2, _) } | 'several' { atleast(2, _) } | 'few' { atmost(1, _) }
        """);

    [Theory]
    [InlineData("is a lamp in every room", "true")]
    [InlineData("is a heater in every room", "false")]
    [InlineData("is a heater in two rooms", "true")]
    [InlineData("are at least two lamps in every room", "false")]
    [InlineData("is every lamp in a room", "true")]
    [InlineData("is no heater in every room", "true")]
    [InlineData("is a lamp not in every room", "true")]
    [InlineData("is a lamp in every room on", "false")]
    [InlineData("how many lamps are in every room", "0")]
    [InlineData("which lamps are in every room", "'in every room' denotes nothing")]
    [InlineData("turn on a lamp in every room", "switch([reading-lamp, kitchen-lamp, night-lamp, desk-lamp], true)")]
    [InlineData("open the window in every room", "open([bay-window, kitchen-window, bedroom-window, office-window])")]
    [InlineData("turn on a heater in every room", "'in every room' denotes nothing")]
    [InlineData("turn on the lamp in every room",
        "'the lamp in every room' is ambiguous: reading-lamp or table-lamp or floor-lamp")]
    public void The_room_weighs_inverse_scope(string sentence, string answer) =>
        Assert.Equal(answer, $"{Room.Interpreter.Interpret(sentence)}");

    [Fact]
    public void Candidates_follow_the_inverse_reading() => Assert.Equal(
        ["bay-window", "kitchen-window", "bedroom-window", "office-window"],
        Room.Interpreter.Begin().Advance("open the window in every room").Candidates);

    [Theory]
    [InlineData(false), InlineData(true)]
    public void Both_readings_of_a_question_are_those_of_brute_force(bool isModifier)
    {
        int rivals = 0, inverted = 0;
        Gen.Int.ForAll(1500, seed =>
        {
            var random = new Random(seed);
            var world = new RandomWorld(random, random.Next(4, 10), 0.1 + random.NextDouble() / 2);
            string outer = random.GetItems(Quantifiers, 1)[0], inner = random.GetItems([.. Quantifiers, "every", "every"], 1)[0];
            int[] ps = Things(world, "p"), qs = Things(world, "q");
            bool? surface = Holds(inner, qs, _ => true) is null
                ? null
                : Outer(x => Holds(inner, qs, y => On(world, x, y))!.Value);
            bool canInvert = outer != "no" && inner is not ("some" or "no") && qs is not []
                && qs.All(y => Outer(x => On(world, x, y)) is not null);
            bool? inverse = canInvert ? Holds(inner, qs, y => Outer(x => On(world, x, y))!.Value) : null;
            string text = isModifier ? $"modifier {outer} p on {inner} q r" : $"predicate {outer} p on {inner} q";

            // Without the world's weight, "every" is a rival. With it, an inverse reading also wins over an empty description.
            string[] unguided = Readings(text, world, weight: 0), guided = Readings(text, world, weight: 1);
            Assert.Equal(surface is null ? [] : Shown(surface, inner == "every" ? inverse : null), unguided);
            Assert.Subset(Shown(surface, inverse).ToHashSet(), guided.ToHashSet());
            bool isVacuous = !world.Entities.Any(x => Holds(inner, qs, y => On(world, x, y)) ?? true);
            if (isVacuous && inverse is not null && ps.Any(x => qs.Any(y => On(world, x, y))))
                Assert.Equal(Shown(inverse), guided);
            rivals += unguided.Length > 1 ? 1 : 0;
            inverted += inverse != surface && guided.SequenceEqual(Shown(inverse)) && inverse is not null ? 1 : 0;

            bool? Outer(Func<int, bool> place) =>
                isModifier ? Holds(outer, [.. ps.Where(place)], x => world.Has(x, "r")) : Holds(outer, ps, place);
        });

        Assert.InRange(Math.Min(rivals, inverted), 10, 750);
    }

    [Fact]
    public void An_action_takes_inverse_scope_only_where_the_surface_reading_picks_nothing()
    {
        int inverted = 0;
        Gen.Int.ForAll(300, seed =>
        {
            var random = new Random(seed);
            var world = new RandomWorld(random, random.Next(4, 10), 0.5);
            int[] ps = Things(world, "p"), qs = Things(world, "q");
            int[] surface = [.. ps.Where(x => qs is not [] && qs.All(y => On(world, x, y))).Take(1)];
            int[] inverse = [.. qs.Select(y => ps.FirstOrDefault(x => On(world, x, y), -1)).Distinct().Order()];
            int[] expected = surface is not [] ? surface : inverse.Contains(-1) ? [] : inverse;
            var result = new Interpreter<int>(Questions, world).Interpret("take some p on every q");

            Assert.Equal(expected, result.Meaning?.Arguments[0].Entities ?? []);
            inverted += expected.Length > 1 ? 1 : 0;
        });

        Assert.InRange(inverted, 20, 200);
    }

    [Fact]
    public void A_quantifier_over_very_many_things_stays_in_place_and_says_so()
    {
        var world = Room.Json($$"""{"entities": [{{string.Join(',', Enumerable.Range(0, 257).Select(n => $$$"""
            {"id": "q{{{n}}}", "properties": "q"}, {"id": "p{{{n}}}", "properties": "p", "relations": {"on": "q{{{n}}}"}}
            """))}}]}""");
        var pruned = new Interpreter<string>(Questions, world).Interpret("predicate some p on every q");
        var exact = new Interpreter<string>(Questions, world) { IsExact = true }.Interpret("predicate some p on every q");

        Assert.Equal(("false", true, "true", false), ($"{pruned}", pruned.IsPruned, $"{exact}", exact.IsPruned));
    }

    /// <summary>Null if the quantifier takes for granted that there are things, and there are none.</summary>
    private static bool? Holds(string quantifier, int[] things, Func<int, bool> body) => quantifier switch
    {
        "every" or "most" when things is [] => null,
        "some" => things.Any(body),
        "every" => things.All(body),
        "no" => !things.Any(body),
        "most" => things.Count(body) > things.Count(thing => !body(thing)),
        "two" => things.Count(body) == 2,
        "several" => things.Count(body) >= 2,
        _ => things.Count(body) <= 1,
    };

    private static int[] Things(RandomWorld world, string noun) => [.. world.Entities.Where(x => world.Has(x, noun))];

    private static bool On(RandomWorld world, int x, int y) => world.Pairs.Contains((x, "on", y));

    private static string[] Shown(params bool?[] truths) =>
        [.. truths.OfType<bool>().Distinct().Select(truth => truth ? "true" : "false")];

    private static string[] Readings(string text, RandomWorld world, double weight) =>
        [.. new Interpreter<int>(Questions, world) { WorldWeight = weight }.Interpret(text).Readings.Select(each => $"{each}")];
}
