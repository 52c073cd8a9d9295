using CompiledHhmm.Papers.MultiComponent;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CsCheck;

namespace CompiledHhmm.Tests.MultiComponent;

public sealed class ChartTests
{
    private static readonly Gen<string> Label = Gen.OneOf("S", "S", "T");
    private static readonly Gen<string> Word = Gen.OneOf("a", "b");

    /// <summary>Trees in which the digits stand for labels and <c>w</c> for a word. The foot has the label of the root.</summary>
    private static readonly Gen<string> Initial =
        Shapes("(S w)", "(S (1 w))", "(S (1 w) (2 w))", "(S (1 (2 (3 w))))", "(S w (1!))", "(T w)");

    private static readonly Gen<string> Auxiliary =
        Shapes("(0 w (0*))", "(0 (0*) w)", "(0 (1 w (0*)))", "(0 (1 w) (0*))", "(0 (1 (0*)) (2 w))");

    private static readonly Gen<string> Component = Gen.OneOf(Auxiliary, Shapes("(0*)", "(0 (0*))"));

    [Theory]
    [InlineData("John thinks that Mary seems to sleep", "sleep[0-2: seems[0: thinks[1: John]], 1: Mary]",
        "(S (NP John) (VP (V thinks) (S (C that) (S (NP Mary) (VP (V seems) (VP (V to sleep)))))))")]
    [InlineData("does John seem to sleep", "sleep[0-2: seem, 1: John]", "(S does (S (NP John) (VP seem (VP (V to sleep)))))")]
    [InlineData("does John seem likely to sleep", "sleep[0-2: likely[0-0': seem], 1: John]",
        "(S does (S (NP John) (VP seem (VP likely (VP (V to sleep))))))")]
    [InlineData("does John seem to be likely to sleep", "sleep[0-2: be likely[0-0': seem], 1: John]",
        "(S does (S (NP John) (VP seem (VP to be likely (VP (V to sleep))))))")]
    public void The_papers_sentences_have_the_one_derivation_that_mirrors_their_dependencies(
        string sentence, string derivation, string tree) =>
        Assert.Equal([$"{derivation} {tree}"], Parse(PaperGrammar.Sets, sentence));

    [Theory]
    [InlineData("John seem to sleep"), InlineData("that does John seems seem to sleep")]
    [InlineData("does John thinks Mary seem to sleep seem")]
    public void The_trees_of_a_set_adjoin_together_and_nest(string sentence) => Assert.Empty(Parse(PaperGrammar.Sets, sentence));

    [Fact]
    public void Set_local_adjunction_counts_to_four()
    {
        var sets = Read("(S (T e))", "(S a (S*) d) (T b (T*) c)");

        Assert.Single(Parse(sets, "a a a b b b e c c c d d d"));
        Assert.Empty(Parse(sets, "a a a b b e c c d d d"));
    }

    [Fact]
    public void Derivations_are_counted_without_being_listed()
    {
        string[] words = [.. Enumerable.Repeat("a", 31)];

        // The 15th Catalan number.
        Assert.Equal(9_694_845, DerivationForest.Of(Read("(S a)", "(S (S!) a (S!))"), words, "S")!.Count);
    }

    [Fact]
    public void The_parser_equals_brute_force()
    {
        const int Longest = 4;
        var pair = Gen.OneOf(
            Gen.Select(Auxiliary, Component, (a, b) => new[] { a, b }), Gen.Select(Component, Auxiliary, (a, b) => new[] { a, b }));
        var set = Gen.OneOf(pair, pair, Auxiliary.Array[1], Initial.Array[1]);
        int setLocal = 0;
        var grammars = Gen.Select(Initial.Array[1], set.Array[2], (first, rest) => (string[][])[first, .. rest]);
        grammars.ForAll(Seeded.Fuzz(60), grammar =>
        {
            var sets = Read([.. grammar.Select((trees, i) => $"t{i}: {string.Join(' ', trees)}")]);
            var expected = new AllDerivations([.. grammar.Select((trees, i) => ($"t{i}", trees.Select(Tree.FromPenn).ToArray()))])
                .Of("S", Longest).ToLookup(each => Tree.FromPenn(each.Upper).Text, each => $"{each.Derivation} {each.Upper}");
            foreach (string sentence in Sentences(Longest))
                Assert.Equal(expected[sentence].Order(StringComparer.Ordinal), Parse(sets, sentence));
            setLocal += expected.SelectMany(each => each).Count(each => each.Contains("-0':", StringComparison.Ordinal));
        });

        Assert.True(setLocal > 100, $"Only {setLocal} derivations had a set-local adjunction.");
    }

    private static Gen<string> Shapes(params string[] shapes) => Gen.Select(Gen.OneOf(shapes), Label.Array[4], Word.Array[2],
        (shape, labels, words) => string.Concat(shape.Select((c, i) =>
            c == 'w' ? words[i % 2] : char.IsDigit(c) ? labels[c - '0'] : $"{c}")));

    private static IEnumerable<string> Sentences(int longest) =>
        longest == 0 ? [] : Sentences(longest - 1).SelectMany(rest => (string[])[$"a {rest}", $"b {rest}"]).Concat(["a", "b"]);

    private static TreeSet[] Read(params string[] lines) =>
        TreeSet.Read(lines.Select((text, i) => new Line("test", i + 1, text)));

    private static string[] Parse(TreeSet[] sets, string sentence)
    {
        var forest = DerivationForest.Of(sets, sentence.Split(' '), "S")!;
        string[] found = [.. forest.Derivations.Select(each => $"{each} {each.DerivedTree()}").Order(StringComparer.Ordinal)];
        Assert.Equal(found.Length, forest.Count);
        return found;
    }
}
