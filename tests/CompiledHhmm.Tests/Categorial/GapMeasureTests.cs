using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Tests.Measuring;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Categorial;

/// <summary>Checks the measures against all the derivations of a finite grammar, each read as a whole tree.</summary>
public class GapMeasureTests
{
    /// <summary>Gaps for subjects, objects and modifiers, in left and right children. Rules are equally likely.</summary>
    private static readonly ILookup<string, string[]> Rules = new[]
    {
        "ROOT: V-iN", "V-iN: N-iN V-gN", "V-iN: R-aN-iN V-g{R-aN}", "N-iN: 'who'", "N-iN: 'wh'", "R-aN-iN: 'wh'",
        "V-gN: V-aN", "V-gN: N V-aN-gN", "V-g{R-aN}: N V-aN-g{R-aN}", "V-aN-g{R-aN}: V-aN",
        "V-aN-gN: V-aN-bN", "V-aN-gN: V-aN-b{B-aN} B-aN-gN",
        "B-aN-gN: B-aN-bN", "B-aN-gN: B-aN-b{A-aN}-gN A-aN", "B-aN-b{A-aN}-gN: B-aN-b{A-aN}-bN",
        "V-aN: V-aN-bN N", "V-aN: 'saw'", "V-aN-bN: 'saw'", "V-aN-b{B-aN}: 'saw'", "B-aN-bN: 'paint'",
        "B-aN-b{A-aN}-bN: 'paint'", "A-aN: 'red'", "N: 'Jo'", "N: 'paint'",
    }.Select(rule => rule.Split(": ")).ToLookup(rule => rule[0], rule => rule[1].Split(' '));

    [Fact]
    public void The_measures_are_expectations_over_all_derivations_of_the_prefix()
    {
        var parser = Load();
        var observer = new GapObserver(parser, CategorialGrammar.Of(parser)!, Preset.Exact);
        var all = Derive("ROOT", isRight: false).ToList();
        var prefixes = all.SelectMany(each => each.Words.Select((_, last) => each.Words[..(last + 1)]));
        int uncertain = 0;
        foreach (string[] prefix in prefixes)
        {
            int last = prefix.Length - 1;
            var alive = all.FindAll(each => each.Words.Take(prefix.Length).SequenceEqual(prefix));
            var load = observer.Measure([.. prefix.Select(word => new Token(word, 0))], default)[last];
            Assert.Equal(Mean(_ => last == 0), load.Creation, 1e-4);
            Assert.Equal(Mean(each => each.Filled > last), load.Storage, 1e-4);
            Assert.Equal(Mean(each => each.Filled == last), load.Integration, 1e-4);
            uncertain += load.Integration is > 0.1 and < 0.9 ? 1 : 0;

            double Mean(Func<Derived, bool> holds) =>
                alive.Where(holds).Sum(each => each.Weight) / alive.Sum(each => each.Weight);
        }

        Assert.NotEqual(0, uncertain);
    }

    [Fact]
    public void A_categorial_model_only_adds_columns()
    {
        string[] plain = new Tsv(Hhmm.Run("measures", "--text", "Who left?")).Header;
        Assert.Equal(
            [.. plain, "filler_gap_creation", "filler_gap_storage", "filler_gap_integration", "integration_cost"],
            new Tsv(Hhmm.Run("measures", "--gcg", "--text", "Who left?")).Header);
    }

    [Fact]
    public void English_stores_a_filler_from_its_pronoun_to_its_verb()
    {
        var table = new Tsv(Hhmm.Run("measures", "--gcg", "--text", "I read the book which the old man bought yesterday."));
        Assert.Equal("0000100000", Rounded("filler_gap_creation"));
        Assert.Equal("0000111100", Rounded("filler_gap_storage"));
        Assert.Equal("0000000010", Rounded("filler_gap_integration"));
        double atVerb = table.Numbers("nofork_join")[8] + table.Numbers("filler_gap_integration")[8];
        Assert.Equal(atVerb, table.Numbers("integration_cost")[8], 1e-5);

        string Rounded(string column) => string.Concat(table.Numbers(column).Select(value => (int)Math.Round(value)));
    }

    /// <summary>Braces start a meaning in a written grammar, so they are put in once it has been read.</summary>
    private static Parser Load()
    {
        string text = string.Join('\n', Rules.Select(rules =>
            $"{rules.Key} -> {string.Join(" | ", rules.Select(children => string.Join(' ', children)))}"));
        var model = Pcfg.Read(text.Replace('{', '«').Replace('}', '»')).Plan!.Model;
        return GrammarLoader.Load(new ParserPlan(model with
        {
            Categories = [.. model.Categories.Select(category => category with { Label = Braced(category.Label) })],
        }));

        static string Braced(string label) => label.Replace('«', '{').Replace('»', '}');
    }

    /// <summary>A gap rule's phrase is attached with its last word or, if it was awaited, with that of its first child.</summary>
    private static IEnumerable<Derived> Derive(string category, bool isRight) => Rules[category].SelectMany(children =>
    {
        double weight = 1.0 / Rules[category].Count();
        return children switch
        {
            [['\'', .. var word, '\'']] => [new Derived([word], weight, Filled: null, FirstChildEnd: 0)],
            [var only] => Derive(only, isRight).Select(below => below with
            {
                Weight = weight * below.Weight,
                Filled = category.Contains("-g") ? isRight ? below.FirstChildEnd : below.Words.Length - 1 : below.Filled,
            }),
            _ => from left in Derive(children[0], isRight: false)
                 from right in Derive(children[1], isRight: true)
                 let filled = left.Filled ?? (left.Words.Length + right.Filled)
                 let product = weight * left.Weight * right.Weight
                 select new Derived([.. left.Words, .. right.Words], product, filled, left.Words.Length - 1),
        };
    });

    private sealed record Derived(string[] Words, double Weight, int? Filled, int FirstChildEnd);
}
