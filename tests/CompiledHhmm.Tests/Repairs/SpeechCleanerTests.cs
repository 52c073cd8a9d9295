using CompiledHhmm.English;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Repairs;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Repairs;

public sealed class SpeechCleanerTests
{
    private static SpeechCleaner Cleaner => EnglishSpeech.Cleaner;

    [Theory]
    [InlineData("I want a flight to Boston, uh, I mean, to Denver on Friday.", "I want a flight to Denver on Friday.")]
    [InlineData("i want a flight to boston uh i mean to denver on friday", "i want a flight to denver on friday")]
    [InlineData("I I think we should go to the the store.", "I think we should go to the store.")]
    [InlineData("Um, we need to -- we have to leave now.", "We have to leave now.")]
    [InlineData("Can you tell me wh- what time it is?", "Can you tell me what time it is?")]
    [InlineData("It's a, it's a really good idea, um.", "It's a really good idea.")]
    [InlineData("Well, uh, the results are, um, good.", "Well, the results are good.")]
    [InlineData("He said, \"Um, hello.\"", "He said, \"hello.\"")]
    [InlineData("Hello.  Um.  Goodbye.\r\n\tuh\r\nyes um\n", "Hello.  Goodbye.\r\n\r\nyes\n")]
    [InlineData("I need four, no, five tickets.", "I need five tickets.")]
    [InlineData("We need three, actually four chairs.", "We need four chairs.")]
    [InlineData("bake it for ten no twelve minutes", "bake it for twelve minutes")]
    [InlineData("Bring two plates, no, six plates.", "Bring six plates.")]
    [InlineData("Turn left, no, right at the light.", "Turn right at the light.")]
    [InlineData("fly to boston no to denver", "fly to denver")]
    [InlineData("I don't I don't know.", "I don't know.")]
    [InlineData("I-I don't know what h-happened.", "I don't know what happened.")]
    [InlineData("W-w-what d-do you want? Th-the b-book is here.", "What do you want? The book is here.")]
    [InlineData("I d-don't know, be-because we-we left.", "I don't know, because we left.")]
    [InlineData("It has 5, um, legs.", "It has 5 legs.")]
    public void Repairs_and_fillers_go(string spoken, string fluent) => Assert.Equal(fluent, Cleaner.Clean(spoken).Text);

    [Theory]
    [InlineData("It was very very good.")]
    [InlineData("it was very very very good")]
    [InlineData("she had had enough")]
    [InlineData("i know that that is true")]
    [InlineData("Bye bye, and bye-bye.")]
    [InlineData("call five five five one two one two")]
    [InlineData("Uh-huh, he is in the ER. Uh oh!")]
    [InlineData("I mean what I say, and you know the answer.")]
    [InlineData("We went to Boston, to Denver, and to Dallas.")]
    [InlineData("I like cats, I like dogs.")]
    [InlineData("We came, we saw, we conquered.")]
    [InlineData("Please log in in the morning.")]
    [InlineData("  “Don’t,”  she said\t(twice).\r\n\r\n* * *\n")]
    [InlineData("")]
    [InlineData("We have coffee, no tea.")]
    [InlineData("the flat has a garden no garage")]
    [InlineData("She has two sons, no daughters.")]
    [InlineData("I have two, no one else has any.")]
    [InlineData("say yes to him no to her")]
    [InlineData("It isn't cheap -- it's expensive.")]
    [InlineData("I didn't like it, actually I hated it.")]
    [InlineData("i can't read i can't write")]
    [InlineData("they crept by one by one")]
    [InlineData("i like cats i like dogs")]
    [InlineData("we need milk we need bread")]
    [InlineData("see volume 3 no 7")]
    [InlineData("Not at all, not at all.")]
    [InlineData("They sent a letter—a long and angry reply.")]
    [InlineData("We live in the Dayton, OH area.")]
    [InlineData("people actually work here")]
    [InlineData("Use a 5 um filter.")]
    [InlineData("Ask Mr. Um about the UH campus, and don't say \"um\" twice.")]
    [InlineData("Run a t-test on the S-shaped curve on D-Day, and re-read the so-so e-mail.")]
    public void Fluent_text_comes_back_as_it_was_written(string text)
    {
        var cleaned = Cleaner.Clean(text);
        Assert.Equal(text, cleaned.Text);
        Assert.Empty(cleaned.Reparanda.Concat(cleaned.Fillers));
    }

    [Fact]
    public void Spans_count_in_the_whole_text()
    {
        var cleaned = Cleaner.Clean("Hello.\nI want a flight to Boston, uh, I mean, to Denver.");
        var reparandum = Assert.Single(cleaned.Reparanda);
        Assert.Equal(("to Boston", 23, 32, "PP"), (reparandum.Text, reparandum.Start, reparandum.End, reparandum.Category));
        Assert.Equal([("uh", 34), ("I mean", 38)], cleaned.Fillers.Select(filler => (filler.Text, filler.Start)));
    }

    [Fact]
    public void A_stutter_is_a_reparandum_even_within_a_token()
    {
        var cleaned = Cleaner.CleanWords(["so", "wh-what", "now"]);
        var stutter = Assert.Single(cleaned.Reparanda);
        Assert.Equal(("so what now", "wh-", 3), (cleaned.Text, stutter.Text, stutter.Start));
    }

    [Fact]
    public void Fillers_can_be_added_and_replaced()
    {
        var more = Cleaner.WithFillers([.. Cleaner.Fillers, "hmm", "you know"]).Clean("Hmm, it was, you know, um fine.");
        Assert.Equal("It was fine.", more.Text);
        Assert.Equal(["Hmm", "you know", "um"], more.Fillers.Select(filler => filler.Text));
        Assert.Equal("er kommt um acht", Cleaner.WithFillers(["äh"]).Clean("er kommt äh um acht").Text);
        Assert.Throws<ArgumentException>(() => Cleaner.WithFillers([","]));
    }

    [Fact]
    public void Tokens_that_stay_are_not_changed() =>
        Assert.Equal("it 's a good idea .", Cleaner.CleanWords("Um , it 's a - it 's a good idea .".Split(' ')).Text);

    [Fact]
    public void A_word_that_starts_with_a_pause_mark_stays() =>
        Assert.Equal("well ...maybe", Cleaner.CleanWords(["well", "...maybe", "uh"]).Text);

    [Fact]
    public void The_parser_finds_the_sign_that_is_cut_off_and_started_again()
    {
        // After Miller, Nguyen and Schuler 2009: "as a" starts again, and "there as a" does not.
        var words = new HeardSentence(Tokenizer.Tokenize("i lived there as a as a westerner in india"));
        var tried = Restarter.Try(Cleaner.Finder.Parser, words, [new(3, 5, 5), new(2, 5, 6)], default);
        Assert.Equal("PP", tried[0].Category);
        Assert.InRange(tried[0].Incomplete, 0.9, 1);
        Assert.InRange(tried[0].Shared, 0.9, 1);
        Assert.InRange(tried[1].Shared, 0, 0.6);
        Assert.True(tried[0].RepairedBits.Sum() < tried[0].FluentBits.Sum() - 3);
    }

    [Fact]
    public void No_repair_is_lost_between_the_windows_of_a_long_line()
    {
        static string Repeat(string words) => string.Join(' ', Enumerable.Repeat(words, 120));
        var cleaned = Cleaner.Clean(Repeat("and then my sister walked to the to the old station with her dog"));
        Assert.Equal(Repeat("and then my sister walked to the old station with her dog"), cleaned.Text);
    }

    [Fact]
    public void Cleaning_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => Cleaner.Clean("so it goes", new CancellationToken(canceled: true)));

    [CorpusFact("masc/dev")]
    public void Unseen_writing_is_left_alone()
    {
        var writing = Treebank.Read([Corpora.PathOf("masc/dev")])
            .Where(entry => !entry.File.Contains("-transcript") && !entry.File.Contains("face-to-face"))
            .Select(entry => AnnotatedSentence.Of(entry.Tree)).ToArray();
        Assert.All([writing, [.. writing.Select(transcript => transcript.Recognised())]], text =>
        {
            var scores = text.Select(transcript =>
                EditScore.Of(transcript, words => Cleaner.Finder.Find(words, default).Select(found => found.Repair)));
            var total = scores.Aggregate((a, b) => a + b);
            Assert.InRange(total.PercentRemoved, 0, 0.5);
            Assert.Equal(0, total.Lost);
        });
    }

    [Fact]
    public void A_disfluency_prints_as_its_words() => Assert.Equal("uh", $"{Cleaner.Clean("We, uh, left.").Fillers[0]}");

    [Fact]
    public void A_store_decoder_is_refused_before_any_text()
    {
        var parser = Cleaner.Finder.Parser.WithStoreDecoder();

        Assert.Contains("factored", Assert.Throws<InputException>(() => SpeechCleaner.Load(parser, Stream.Null)).Message);
    }
}
