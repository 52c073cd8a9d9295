using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Semantics.Pronouns.Mentions;
using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Pronouns;

public sealed class SearchTests
{
    private static readonly PronounModel Model = ModelFile.English;

    private static readonly string[] Nouns =
    [
        "(NNP Mary)", "(NNP John)", "(NNP Okafor)", "(DT the) (NN doctor)", "(DT a) (NN book)", "(NNS cars)",
        "(PRP he)", "(PRP she)", "(PRP it)", "(PRP they)", "(PRP herself)",
    ];

    private static readonly Gen<string> Noun = Gen.Int[0, Nouns.Length - 1].Select(index => Nouns[index]);

    private static readonly Gen<Tree> Sentence =
        Gen.Select(Noun, Noun, (one, two) => Tree.FromPenn($"(ROOT (S (NP {one}) (VP (VBD saw) (NP {two}))))"));

    [Fact]
    public void A_beam_without_bounds_holds_every_way_and_finds_the_best() => Sentence.Array[1, 3].ForAll(60, trees =>
    {
        var start = new Discourse(Model) { Width = int.MaxValue, Margin = double.PositiveInfinity };
        var beam = trees.Aggregate(start, (discourse, tree) => discourse.Read(tree)).Beam;
        double[] ways = [.. Ways(Mentions(trees), [])];

        Assert.Equal(1, ways.Sum(), 6);
        Assert.Equal(ways.Length, beam.Length);
        Assert.Equal(ways.Max(), Math.Exp(beam[0].Score), 6);
    });

    [Fact]
    public void The_buffer_holds_the_most_recently_mentioned_entities_in_order() => Sentence.Array[1, 60].ForAll(20, trees =>
    {
        var best = trees.Aggregate(new Discourse(Model), (discourse, tree) => discourse.Read(tree)).Beam[0];

        Assert.Equal(best.History.DistinctBy(step => step.First).Take(Hypothesis.BufferSize), best.Buffer);
    });

    [Fact]
    public void A_pronoun_settles_the_gender_that_a_surname_leaves_open()
    {
        var mentions = Mentions([Tree.FromPenn("(ROOT (S (NP (NNP Okafor)) (VP (VBD saw) (NP (PRP herself)))))")]);
        var named = new Entity(mentions[0], null, Model.Prior);
        var settled = new Entity(mentions[1], named, Model.Prior);

        Assert.Equal(named.Sorts[(int)Sort.Man], named.Sorts[(int)Sort.Woman]);
        Assert.InRange(settled.Sorts[(int)Sort.Woman], 0.95, 1);
        Assert.Equal(1, settled.Sorts.Sum(), 0.001);
    }

    private static Mention[] Mentions(Tree[] trees)
    {
        var (mentions, place) = (new List<Mention>(), default(Position));
        foreach (var tree in trees)
        {
            var finder = new MentionFinder(UniversalSentence.Of(tree), place, Model.Classes);
            mentions.AddRange(finder.Find().Select(finder.Describe).Select(Model.Observe));
            place = finder.End;
        }

        return [.. mentions];
    }

    /// <summary>The probability of every sequence of operations, by plain recursion.</summary>
    private static IEnumerable<double> Ways(Mention[] mentions, Entity[] buffer)
    {
        if (mentions is not [var next, .. var rest])
            return [1];
        var operations = Features.Operations(next, buffer, Model.Prior);
        var odds = operations.ConvertAll(each => each.Features.Aggregate(1.0, (product, feature) =>
            product * Math.Pow(Math.Exp(Model.Weights.GetValueOrDefault(feature.Name)), feature.Value)));
        return operations.SelectMany((each, index) =>
            Ways(rest, [new Entity(next, each.Old, Model.Prior), .. buffer.Where(entity => entity != each.Old)])
                .Select(later => later * odds[index] / odds.Sum()));
    }
}
