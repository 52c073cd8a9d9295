using System.Text.Json;
using System.Xml.Linq;
using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Categorial;
using CompiledHhmm.Training.Treebanks;
using CsCheck;

namespace CompiledHhmm.Tests.Categorial;

public class CategorialFuzzTests
{
    private static readonly string[] Tags = ["NN", "DT", "VBD", "VBN", "TO", "IN", "CC", "POS", "WP", "JJ", ",", "''", "-LRB-"];
    private static readonly string[] Silences = ["*T*-1", "*T*-2", "*PRO*-1", "*", "0"];
    private static readonly string[] Labels =
    [
        "S", "S-TPC-1", "SBAR", "SQ", "SINV", "VP", "VP", "NP", "NP-SBJ", "NP-SBJ-1", "WHNP-1", "WHADVP-2", "PP", "ADJP-PRD",
        "UCP", "CONJP", "FRAG", "NML", "CC", "POS", "VBD",
    ];

    [Fact]
    public void Any_tree_is_refused_or_becomes_a_derivation_of_its_words()
    {
        var random = new Random(1);
        int converted = 0, rounds = Seeded.Fuzz(3000);
        for (int round = 0; round < rounds; round++)
        {
            var penn = Phrase(random, depth: random.Next(1, 5));
            if (Reannotation.Of(penn).Tree is not { } tree)
                continue;
            converted++;
            Assert.Equal(PlainTree.Of(penn)!.Tokens, tree.Tokens);
            var graph = DependencyGraph.Of(tree);
            Assert.Single(graph.Attachments, word => word.Head < 0);
            Assert.Equal(penn.Leaves().Count(leaf => leaf.Text is ['*', 'T', ..]), TreebankGap.In(penn).Count);
        }

        Assert.InRange(converted, rounds / 2, rounds - 1);
    }

    [Fact]
    public void A_derivation_with_damaged_labels_is_read_or_refused()
    {
        var random = new Random(2);
        string[] derivations = [.. Samples.Treebank.Select(penn => Reannotation.Of(Penn.Tree(penn)).Tree!.ToString())];
        string[] parts = ["N", "V", "-a", "-b", "-c", "-g", "-r", "-i", "-aN", "-gN", "{", "}", "R", "A", "C", "", "(", ")"];
        for (int round = 0; round < Seeded.Fuzz(300); round++)
        {
            string text = Pick(random, derivations).Replace(Pick(random, parts[..^3]), Pick(random, parts));
            var outcome = Hhmm.Pipe(text, "deps", "--trees");
            Assert.StartsWith(outcome.ExitCode == 0 ? "" : "hhmm: standard input:1: ", outcome.Error);
        }
    }

    [Fact]
    public void A_label_that_parses_is_spelled_back_the_same() => Gen.String[Gen.Char["NNVV--ab{}"], 0, 9]
        .ForAll(Seeded.Fuzz(2000), label => Assert.Equal(label, Category.Parse(label)?.ToString() ?? label));

    [Fact]
    public void Awkward_words_stay_text_in_every_format() => RandomTrees.Awkward.ForAll(Seeded.Fuzz(100), penn =>
    {
        if (Reannotation.Of(penn).Tree is not { } tree)
            return;
        var graph = DependencyGraph.Of(tree);
        using var json = JsonDocument.Parse(graph.ToJson());
        Assert.Equal(graph.Words.Count, json.RootElement.GetProperty("tokens").GetArrayLength());
        Assert.Equal("svg", XDocument.Parse(graph.ToSvg()).Root!.Name.LocalName);
        var columns = graph.ToConllu().Split('\n').Select(line => line.Split('\t').Length);
        Assert.Equal([1, .. graph.Words.Select(_ => 10), 1, 1], columns);
    });

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static Tree Phrase(Random random, int depth) => new(
        Pick(random, Labels),
        [.. new int[random.Next(1, 5)].Select(_ => random.Next(depth) > 0 ? Phrase(random, depth - 1) : Leaf(random))]);

    private static Tree Leaf(Random random) => random.Next(4) == 0
        ? new Tree(PlainTree.EmptyElement, new Token(Pick(random, Silences), 0))
        : new Tree(Pick(random, Tags), new Token(Pick(random, ["that", "which", "had", "x"]), random.Next()));
}
