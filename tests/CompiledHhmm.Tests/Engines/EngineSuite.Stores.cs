using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Engines;

/// <summary>
/// The store decoder. It also takes the place of a vector width in every check on <see cref="ListableGrammars"/>.
/// </summary>
public abstract partial class EngineSuite
{
    private const int WithStores = -1;

    public static TheoryData<int> Listable => [.. Enumerable.Range(0, Specimens.Listable)];

    [Theory, MemberData(nameof(Listable))]
    public void Unpruned_stores_give_the_factored_decoder_s_probabilities_and_the_best_derivation(int grammar)
    {
        var (specimen, stores) = Case(grammar, WithStores);
        Assert.Contains(specimen.BestDerivations, best => best.Trees.Length > 0);
        Assert.All(specimen.BestDerivations, best =>
        {
            var parse = stores.ParseWords(best.Words, Preset.Exact);
            var factored = Create(specimen.Model).ParseWords(best.Words, Preset.Exact);
            Assert.Equal(factored.LogProbability, parse.LogProbability, Rounding);
            Assert.True(best.Trees.Length == 0 ? parse.IsFallback : best.Trees.Contains(parse.ToString()), parse.ToString());
        });
    }

    [Theory, MemberData(nameof(Listable))]
    public void However_narrow_the_beam_of_stores_the_next_words_and_the_end_sum_to_one(int grammar)
    {
        var specimen = Specimens.Random[grammar];
        foreach (int beam in (int[])[1, 3, 20])
        {
            var state = Read(Create(specimen.Model).WithStoreDecoder(beam), specimen.Sample[..3], Preset.Balanced);
            Assert.InRange(state.Stores(int.MaxValue).Count(store => store.Signs.Count > 0), 0, beam);
            double goesOn = RandomModel.Words.Sum(word => Math.Pow(2, -state.Advance(word).Surprisal));
            Assert.Equal(1, state.EndProbability + goesOn, Rounding);
        }
    }

    [Fact]
    public void Stores_predict_words_as_they_price_them() =>
        Next_words_are_predicted_as_they_are_priced_and_sum_to_one_with_the_end(Ambiguous, WithStores);

    [Fact]
    public void Threads_share_a_store_decoder() => Many_threads_get_the_results_of_one(WithStores);

    [Fact]
    public void A_fork_leaves_earlier_beams_as_they_were() => A_fork_leaves_earlier_states_as_they_were(WithStores);

    [Fact]
    public void Stores_read_thousands_of_words() => Thousands_of_words_need_no_deep_stack_and_never_underflow(WithStores);

    [Theory]
    [InlineData("a a c", "(S (A a) (R (S (A a) (R (S (C c)) (B)))))", "(S (A a) (S (A a) (R (S (C c)))))")]
    [InlineData("c c", "(S (C c))", "(S (C c) (C c))")]
    public void An_unfinished_store_is_drawn_open_and_parsed_closed(string sentence, string partial, string fallback)
    {
        var state = Read(Create(Specimens.CentreEmbedding).WithStoreDecoder(), sentence.Split(' '));
        Assert.Equal(Read(Create(Specimens.CentreEmbedding), sentence.Split(' ')).PartialTree().ToString(), partial);
        Assert.Equal((partial, fallback, true), ($"{state.PartialTree()}", $"{state.Finish()}", state.Finish().IsFallback));
    }
}
