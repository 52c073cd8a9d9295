using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Engines;

public sealed class DepthBoundTests
{
    [Theory]
    [InlineData(1, "S -> NP 'barks'\nNP -> 'the' 'dog'", "the dog barks")]
    [InlineData(2, "S -> A 'z'\nA -> 'a' B\nB -> C 'y'\nC -> 'b' 'c'", "a b c y z")]
    public void A_first_phrase_may_use_every_level_of_the_store(int depth, string grammar, string sentence)
    {
        var parser = Pcfg.Load(grammar, depth);
        var parse = parser.Parse(sentence);
        Assert.Equal(parser.WithStoreDecoder().Parse(sentence).ToString(), parse.ToString());
        Assert.Equal(0, parse.LogProbability, 1e-5);
        Assert.All(parser.Measure(sentence), word => Assert.Equal(0, word.Surprisal, 1e-5));
    }
}
