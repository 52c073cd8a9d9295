using CompiledHhmm.English;
using CompiledHhmm.Speech.Language;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Language;

public sealed class RecombinationTests
{
    private static readonly string[] Words = ["the", "horse", "fell", "zorbing", "blorbing", "."];

    private static readonly LanguageModel Mixed = LanguageModel.Mix(
        EnglishParser.Instance, new RandomNgrams(1, 2, "<unk>", "The", "the", "horse", "fell", ".").Load(), 0.5, Preset.Fast);

    [Fact]
    public void Equal_states_have_one_future_and_different_histories_do_meet()
    {
        var groups = Extend(Extend(Extend([Mixed.Begin()]))).GroupBy(state => state).ToArray();

        // The two unknown words are of one class.
        Assert.Equal(5 * 5 * 5, groups.Length);
        Assert.All(groups.Where(group => group.Count() > 1), group =>
        {
            var (one, other) = (group.First(), group.Last());
            foreach (string word in Words)
            {
                (one, other) = (one.Advance(word), other.Advance(word));
                Assert.Equal((one, one.Surprisal, one.EndSurprisal), (other, other.Surprisal, other.EndSurprisal));
            }
        });
    }

    [Fact]
    public void A_search_that_recombines_finds_the_best_sentence() =>
        Gen.Select(Gen.Int[0, 1000], Gen.Int[1, 3], Gen.Bool).ForAll(20, (seed, order, parses) =>
        {
            // The grammar passes over the words that it lacks, which only the n-grams then tell apart.
            string[] words = ["x", "y", "p", "q"];
            var ngrams = new RandomNgrams(seed, order, words).Load();
            var model = parses
                ? LanguageModel.Mix(new RandomModel(seed).Draw(2, 0.7, [2, 1, 1, 2, 2]).Load(), ngrams)
                : new LanguageModel(ngrams);
            LanguageState[] all = [model.Begin()], kept = all;
            for (int length = 0; length < 4; length++)
            {
                all = Extend(all, words);
                kept = [.. Extend(kept, words).OrderByDescending(state => state.PrefixLogProbability).Distinct()];
            }

            Assert.Equal(all.Max(Score), kept.Max(Score));
            Assert.InRange(kept.Length, 1, parses ? all.Length - 1 : Math.Pow(words.Length, order - 1) + 5);
        });

    [Fact]
    public void States_differ_if_the_parser_or_the_model_does()
    {
        Assert.Equal(Mixed.After("The horse fell"), Mixed.After("The horse fell"));
        Assert.NotEqual(Mixed.After("The horse fell"), Mixed.After("the horse fell"));
        Assert.NotEqual(Mixed.Begin(), new LanguageModel(EnglishParser.Instance).Begin());
        Assert.False(Mixed.Begin().Equals(null));
    }

    [Fact]
    public void Approximate_equality_looks_at_the_context_and_the_likeliest_store()
    {
        var parser = TestModels.Plain(
            2, "S -> NP VP", "NP -> D N", "NP -> N", "VP -> V NP", "D -> a", "N -> café", "N -> dogs", "V -> chase").Load();
        var model = LanguageModel.Mix(parser, RandomNgrams.Read(ArpaTests.Small));
        LanguageState[] subjects = [model.After("a dogs"), model.After("dogs")];
        Assert.NotEqual(subjects[0], subjects[1]);
        Assert.Single(subjects.Distinct(LanguageState.Approximate));
        Assert.NotEqual(subjects[0], model.After("dogs chase"), LanguageState.Approximate);
        Assert.NotEqual(subjects[0], model.After("café"), LanguageState.Approximate);
    }

    [Fact]
    public void Threads_may_extend_one_state()
    {
        var state = Mixed.After("The horse");
        var expected = Extend([state]);
        Parallel.For(0, 60, turn =>
        {
            var next = state.Advance(Words[turn % Words.Length]);
            Assert.Equal((expected[turn % Words.Length], expected[turn % Words.Length].Surprisal), (next, next.Surprisal));
        });
    }

    private static double Score(LanguageState state) => state.PrefixLogProbability - state.EndSurprisal;

    private static LanguageState[] Extend(LanguageState[] states, string[]? words = null) =>
        [.. states.SelectMany(state => (words ?? Words).Select(word => state.Advance(word)))];
}
