using CompiledHhmm.English;
using CompiledHhmm.Speech.Language;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Language;

public sealed class MixTests(MixTests.Animals animals) : IClassFixture<MixTests.Animals>
{
    private static readonly string[] Histories = ["", "The", "the dogs", "The gnus", "Dogs chase", "the dogs chase cats"];

    /// <summary>Words that only one model knows, several spellings of one cell, each case, and no unknown word.</summary>
    public static TheoryData<string> Vocabularies =>
    [
        "<unk> The the THE dogs Dogs cats chase sleep",
        "<unk> The the ThE tHe dogs gnus emus Gnus 12 13 -LRB- ( é",
        "<unk> the dogs chase gnus emus 12",
        "<UNK> THE DOGS CATS GNUS I",
        "The dogs gnus",
        "<unk>",
    ];

    [Theory, MemberData(nameof(Vocabularies))]
    public void Each_model_and_the_mix_sum_to_one_over_the_same_events(string vocabulary)
    {
        var ngrams = new RandomNgrams(1, 3, vocabulary.Split(' ')).Load();
        foreach (double weight in (double[])[0, 0.3, 1])
        {
            var model = LanguageModel.Mix(animals.Parser, ngrams, weight, Preset.Exact);
            Assert.All(Histories, history => Assert.Equal(1, model.After(history).Total(Events(ngrams)), 0.005));
        }
    }

    [Fact]
    public void Random_latent_grammars_deal_out_all_that_they_have() =>
        Gen.Select(Gen.Int[0, 1000], Gen.Shuffle(RandomModel.Words, 3), Gen.Int[0, 2]).ForAll(30, (seed, words, length) =>
        {
            var parser = new RandomModel(seed).Draw(2, 0.7, [2, 3, 1, 4, 2]).Load();
            var ngrams = new RandomNgrams(seed, 2, [.. words, "<unk>"]).Load();
            string history = string.Join(' ', words.Take(length));
            var state = LanguageModel.Mix(parser, ngrams, 1, Preset.Exact).After(history);
            Assert.Equal(1, state.Total(Events(ngrams)), 1e-3);
        });

    [Fact]
    public void Pruning_only_loses_probability()
    {
        var ngrams = new RandomNgrams(1, 2, "<unk>", "The", "the", "of", "said", "horse", "raced", ".", ",", "zorbs").Load();
        var model = LanguageModel.Mix(EnglishParser.Instance, ngrams, 1);
        Assert.All(["", "The horse", "The horse raced ."], history =>
            Assert.InRange(model.After(history).Total(Events(ngrams)), 0.85, 1.005));
    }

    [Fact]
    public void The_unknown_word_has_all_the_other_words()
    {
        var ngrams = new RandomNgrams(1, 2, "<unk>", "Dogs", "cats").Load();
        var model = LanguageModel.Mix(TestModels.Tiny.Load(), ngrams, 1);
        Assert.Equal(1, model.After("cats").Surprisal, 0.01);
        Assert.Equal(1, model.After("dogs").Surprisal, 0.01);
        Assert.Equal(0, model.After("dogs chase").Surprisal, 0.01);
    }

    [Fact]
    public void A_vocabulary_in_one_case_has_each_word_in_all_its_casings()
    {
        var own = new LanguageModel(animals.Parser, Preset.Exact);
        double expected = -Math.Log2(own.Begin().Total(["the", "The", "THE"]));
        foreach (string the in (string[])["the", "THE"])
        {
            var model = LanguageModel.Mix(animals.Parser, new RandomNgrams(1, 2, "<unk>", the).Load(), 1, Preset.Exact);
            Assert.Equal(expected, model.After(the).Surprisal, 1e-4);
        }
    }

    [Fact]
    public void The_parser_alone_has_the_surprisal_of_the_measures()
    {
        var (ours, theirs) = (new LanguageModel(EnglishParser.Instance).Begin(), EnglishParser.Instance.Begin());
        foreach (string word in "The horse raced past the zorb fell .".Split(' '))
        {
            (ours, theirs) = (ours.Advance(word), theirs.Advance(word));
            Assert.Equal(theirs.PrefixLogProbability, ours.PrefixLogProbability, 1e-9);
        }

        Assert.Equal(-Math.Log2(theirs.EndProbability), ours.EndSurprisal, 1e-9);
    }

    [Fact]
    public void Tuning_beats_every_weight_on_a_grid()
    {
        var ngrams = new RandomNgrams(2, 2, "<unk>", "dogs", "cats", "chase").Load();
        string[] sentences = ["dogs chase cats", "cats chase", "chase dogs dogs"];
        var parser = TestModels.Tiny.Load();
        var tuned = LanguageModel.Mix(parser, ngrams).Tune(sentences.Select(sentence => sentence.Split(' ')));

        Assert.InRange(tuned.Weight, 0.05, 0.95);
        Assert.All(Enumerable.Range(0, 51), step =>
            Assert.True(Bits(tuned) <= Bits(LanguageModel.Mix(parser, ngrams, step / 50.0))));

        double Bits(LanguageModel model) => sentences.Select(model.After).Sum(end => end.EndSurprisal - end.PrefixLogProbability);
    }

    [Fact]
    public void Wrong_calls_are_refused()
    {
        var ngrams = RandomNgrams.Read(ArpaTests.Small);
        Assert.Throws<ArgumentOutOfRangeException>(() => LanguageModel.Mix(animals.Parser, ngrams, double.NaN));
        Assert.Throws<ArgumentException>(() => LanguageModel.Mix(animals.Parser, ngrams).Tune([]));
        Assert.Throws<InvalidOperationException>(() => new LanguageModel(ngrams).Tune([["a"]]));
    }

    private static IEnumerable<string> Events(NgramModel ngrams) => ngrams.Words.Keys.Append("unheard-of");

    /// <summary>A trained model, which has casings and classes of unknown words.</summary>
    public sealed class Animals : IDisposable
    {
        private readonly TinyTreebank treebank = new(
            (2, "(S (NP (D The) (N dogs)) (VP (V chase) (NP (N cats))))"),
            (1, "(S (NP (N Dogs)) (VP (V chase) (NP (D the) (N cats))))"),
            (1, "(S (NP (D the) (N cats)) (VP (V sleep)))"));

        public Parser Parser => treebank.Parser;

        public void Dispose() => treebank.Dispose();
    }

    [Fact]
    public void A_store_decoder_is_refused_before_any_word()
    {
        var parser = EnglishParser.Instance.WithStoreDecoder();
        var ngrams = NgramModel.Read(new StringReader(ArpaTests.Small), "lm");

        Assert.Throws<InputException>(() => new LanguageModel(parser));
        Assert.Throws<InputException>(() => LanguageModel.Mix(parser, ngrams));
    }
}
