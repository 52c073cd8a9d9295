using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Spans;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Tests.Guiding;

public sealed class GuidedParserTests
{
    private static readonly Model Model = Attachments.TrainGuided();
    private static readonly Parser Loaded = GrammarLoader.Load(new ParserPlan(Model));
    private static readonly Parser Unguided = GrammarLoader.Load(new ParserPlan(Attachments.Train(spans: null)));

    [Fact]
    public void The_guide_attaches_held_out_phrases_that_the_grammar_alone_cannot()
    {
        Assert.All(Enum.GetValues<Preset>(),
            preset => Assert.Equal(Attachments.HeldOut.Select(tree => $"{tree}"), Parses(Loaded, preset)));
        Assert.NotEqual(Attachments.HeldOut.Select(tree => $"{tree}"), Parses(Unguided));
    }

    [Fact]
    public void Generated_code_and_every_width_give_the_same_trees_and_probabilities()
    {
        var run = GeneratorRun.Of(
            """[CompiledHhmm.CompiledGrammar("guided.hhmm")] partial class P;""", new ProjectFile("guided.hhmm", Model));
        var generated = GeneratorRun.Instance(run.Build(), "P");
        const string Odd = "a tall cook took zorp with with beans with fish";

        foreach (var width in Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Widest))
        {
            var parser = new EngineParser(generated.Engine.WithWidth(width));
            Assert.Equal(Parses(Loaded), Parses(parser));
            Assert.Equal(Loaded.Parse(Odd).ToString(), parser.Parse(Odd).ToString());
            Assert.Equal(Loaded.Parse(Odd).LogProbability, parser.Parse(Odd).LogProbability, 1e-3);
        }
    }

    [Fact]
    public void The_probability_of_a_sentence_with_one_tree_is_that_of_the_exact_pass() =>
        Assert.Equal(
            Loaded.Parse("Kim ate rice", Preset.Exact).LogProbability, Loaded.Parse("Kim ate rice").LogProbability, 0.02);

    [Fact]
    public void Measures_owe_nothing_to_the_guide()
    {
        var card =
            Model.Card with { Presets = [.. Model.Card.Presets.Select(preset => preset with { Guide = 0, GuideBeam = 0 })] };
        var without = GrammarLoader.Load(new ParserPlan(Model with { Guide = null, Card = card }));
        const string Sentence = "the cook ate rice with forks";

        Assert.Equal(
            without.Measure(Sentence).Select(word => word.Surprisal), Loaded.Measure(Sentence).Select(word => word.Surprisal));
    }

    [Theory]
    [InlineData("with")]
    [InlineData("Kim Kim")]
    public void Words_that_are_no_sentence_fall_back_whole(string text) =>
        Assert.Equal((text, true), (Loaded.Parse(text).Tree.Text, Loaded.Parse(text).IsFallback));

    [Fact]
    public void A_guide_that_does_not_fit_its_grammar_is_refused()
    {
        var guide = Model.Guide!;
        GuideModel[] unfit =
        [
            guide with { Joins = [new(IsRight: false, Top: 2, Bottom: Model.Root), .. guide.Joins[1..]] },
            guide with { Network = guide.Network with { Tags = ["Nonesuch", .. guide.Network.Tags[1..]] } },
        ];

        Assert.All(unfit, each => Assert.Equal(
            ModelFault.Damaged, Assert.Throws<ModelException>(() => new ParserPlan(Model with { Guide = each })).Fault));
    }

    private static string[] Parses(Parser parser, Preset preset = default) =>
        [.. Attachments.HeldOut.Select(tree => parser.ParseWords(tree.Tokens.Select(token => token.Text), preset).ToString())];
}
