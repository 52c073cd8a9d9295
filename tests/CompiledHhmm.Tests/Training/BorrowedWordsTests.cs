using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Tests.Training;

public sealed class BorrowedWordsTests
{
    private static readonly Model Own = Train("N", "V", ["cats", "dogs", "owls"], ["eat", "run", "sit"]);

    private static readonly Model Extended =
        BorrowedWords.Into(Own, Train("noun", "verb", ["cats", "dogs", "owls", "geese"], ["eat", "run", "sit", "hiss"]));

    [Theory]
    [InlineData("geese", "N")]
    [InlineData("hiss", "V")]
    public void A_new_word_gets_the_tag_that_corresponds_to_its_own(string word, string tag)
    {
        var lexicon = Extended.Lexicon;
        var usual = lexicon.Forms.Zip(lexicon.Entries).Single(form => form.First == word).Second.MaxBy(entry => entry.Weight);

        Assert.Equal(tag, Extended.Categories[lexicon.ProfileTags[usual.Profile]].Label);
    }

    [Fact]
    public void Each_profile_keeps_its_weight_so_the_model_stays_a_distribution()
    {
        Assert.All(Totals(Own).Zip(Totals(Extended)), pair => Assert.Equal(pair.First, pair.Second, 1e-5));

        static IEnumerable<double> Totals(Model model) => model.Lexicon.Entries.SelectMany(entries => entries)
            .GroupBy(entry => entry.Profile).OrderBy(profile => profile.Key)
            .Select(profile => profile.Sum(entry => (double)entry.Weight));
    }

    [Fact]
    public void A_sentence_of_old_words_keeps_its_probability()
    {
        Assert.Equal(LogProbability(Own), LogProbability(Extended), 1e-4);

        static double LogProbability(Model model) => GrammarLoader.Load(new ParserPlan(model)).Parse("cats run").LogProbability;
    }

    private static Model Train(string noun, string verb, string[] nouns, string[] verbs) =>
        new Trainer(new() { Cycles = 0 }, new(), _ => { }).Train(
            new TrainingCorpus(nouns.SelectMany(_ => verbs, (n, v) => Penn.Tree($"(ROOT (S ({noun} {n}) ({verb} {v})))"))), []);
}
