using CompiledHhmm.English;
using CompiledHhmm.Playground.Workbench;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Playground;

public sealed class WorkbenchTests
{
    private const string Lamps =
        "S -> 'turn' ('on' | 'off') 'the' Thing\nThing -> 'lamp' | 'light' | 'fan' | Thing 'and' Thing [0.01]";

    [Theory]
    [InlineData("", "Unfinished", "Type a sentence", "turn")]
    [InlineData("turn on the l", "Unfinished", "not a whole sentence", "turn on the lamp|turn on the light")]
    [InlineData("Turn on the fan", "Accepted", "accepts this sentence", "Turn on the fan and")]
    [InlineData("turn on the fan and fan and fan", "Accepted", "in several ways", "turn on the fan and fan and fan and")]
    [InlineData("turn on the lmap", "Refused", "word 4, 'lmap', does not fit", "turn on the lamp")]
    public async Task A_text_gets_a_verdict_and_ways_to_go_on(string text, string verdict, string message, string completions)
    {
        var answer = await Read(new Session(Draft.Of(Lamps).Parser!), text);

        Assert.Equal(verdict, $"{answer.Verdict}");
        Assert.Contains(message, answer.Message);
        Assert.Equal(completions.Split('|'), answer.Completions.Select(completion => completion.Sentence));
    }

    [Fact]
    public async Task What_was_typed_before_makes_no_difference()
    {
        var parser = Draft.Of(Lamps).Parser!;
        var session = new Session(parser);
        string[] words = ["turn on the", "turn", "off", "the", "lamp", "and", "fan", "l", ",", " ", "<b>"];
        var random = new Random(1);
        for (int edit = 0; edit < 200; edit++)
        {
            string text = "turn on the " + string.Join(' ', random.GetItems(words, random.Next(4)));
            var (kept, fresh) = (await Read(session, text), await Read(new Session(parser), text));
            Assert.Equal((fresh.Message, fresh.Tree, fresh.Words), (kept.Message, kept.Tree, kept.Words));
        }
    }

    [Fact]
    public async Task Only_new_words_are_read()
    {
        var session = new Session(Draft.Of(Lamps).Parser!);
        var (before, after) = (await Read(session, "turn on the lamp"), await Read(session, "turn on the fan"));

        Assert.Equal([true, true, true, false], before.States.Zip(after.States, ReferenceEquals));
    }

    [Fact]
    public async Task English_is_completed_with_the_words_that_it_predicts()
    {
        var answer = await Read(new Session(EnglishParser.Instance), "The gov");

        Assert.Equal("The government", answer.Completions[0].Sentence);
        Assert.Contains(answer.States[0].Predict(1)[0].Text, answer.Predict(0));
    }

    [Fact]
    public async Task Every_sample_parses_but_the_one_with_a_typo()
    {
        foreach (var example in Example.All(name => File.ReadAllText(Path.Combine(Corpora.Checkout, "grammars", name))))
        {
            example.Check();
            Assert.Empty(example.Draft?.Notes ?? []);
            foreach (string sentence in example.Sentences)
            {
                var answer = await Read(example.Session ?? new Session(EnglishParser.Instance), sentence);
                Assert.Equal(sentence.Contains("curtians") ? Verdict.Refused : Verdict.Accepted, answer.Verdict);
                Assert.NotNull(answer.Words);
            }
        }
    }

    [Fact]
    public async Task What_is_too_long_is_refused()
    {
        var answer = await Read(new Session(EnglishParser.Instance), string.Join(' ', Enumerable.Repeat("word", 101)));

        Assert.Equal(Verdict.Refused, answer.Verdict);
        Assert.Contains("at most 10000 characters", Assert.Single(Draft.Of(Lamps.PadRight(10_001)).Notes).Text);
    }

    [Fact]
    public void A_fault_is_marked_at_its_place_and_the_last_good_parser_stays()
    {
        var example = new Example("", Lamps, "");
        example.Check();
        var session = example.Session;
        example.Grammar = "S -> 'a#' Thng # why\nThing -> 'b'";
        example.Check();
        var notes = example.Draft!.Notes.Where(note => note.Line == 1);

        Assert.True(example.IsStale);
        Assert.Same(session, example.Session);
        Assert.Equal(
            [("S", "Symbol"), ("->", "Arrow"), ("'a#'", "Words"), ("Thng", "Symbol Error"), ("# why", "Comment")],
            Highlighter.Split("S -> 'a#' Thng # why", notes).Where(piece => piece.Text != " "));
    }

    [Fact]
    public void Colouring_keeps_every_character() =>
        Gen.Select(Gen.String["ab '\"[]{}<>|#-\\%:*(\t\ud800"], Gen.Int[0, 40], Gen.Int[0, 9]).ForAll(300, (line, at, length) =>
        {
            var pieces = Highlighter.Split(line, [new Note("Error", "", Line: 1, at, length)]);
            Assert.Equal(line, string.Concat(pieces.Select(piece => piece.Text)));
        });

    private static Task<Answer> Read(Session session, string text) => session.Read(text, () => Task.CompletedTask);
}
