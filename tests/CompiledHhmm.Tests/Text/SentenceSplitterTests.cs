using System.Text;
using CompiledHhmm.Text;

namespace CompiledHhmm.Tests.Text;

public class SentenceSplitterTests
{
    [Theory]
    [InlineData("It rained. |We left! |Why? |Nobody knows")]
    [InlineData("it rained. |we left! |why? |mr. li knows.")]
    [InlineData("THE U.S. AND MR. LI LEFT. |WE DID NOT.")]
    [InlineData("A line that\nis wrapped\r\ntwice.\n|Another.")]
    [InlineData("A heading\n \t\n|Its text\r\r|More\u2029|The end")]
    [InlineData("Dr. J. A. Smith of Acme Inc. met Gen. Lee at 5 p.m. Monday.")]
    [InlineData("He moved to the U.S. |\"The rest\" stayed, cats etc. |It was sad.")]
    [InlineData("So did I. |John said no. |See No.\n5 and Fig. 2.")]
    [InlineData("1. Mix it. |2. Bake it for 20. |Serve.")]
    [InlineData("He said, \"Go.\" |\"Why?\" she asked. |“Now!” John said. |“No!” |John left.")]
    [InlineData("It works (really!) well. |(See above.) |Good (pears, etc.). |Fine.")]
    [InlineData("Well... maybe . . . not... |Then again... I think so.")]
    [InlineData("Is it Acme Inc.? |Ask Yahoo!, then.")]
    [InlineData("Great! 😀 |See you. :-) |bye")]
    [InlineData("It is old.[1][23] |It is big.|The end.")]
    [InlineData("See example.com. |Pi is 3.14. |Yes.")]
    [InlineData("你好。|再见！|नमस्ते। |« Oui. » |Non.")]
    [InlineData("Jobs\n|1. Sweep\n|2) Mop it. |Rinse.\n|3. Dust\n|- a\n|- b |• c |• 4. Rest")]
    [InlineData("Do this: |a. Stand up |b. Sit down. |1.) Go to step 2. |Wait")]
    [InlineData("Bring: 1. a hat, 2. boots and 3. tea. |See Figure\n1. |Good.")]
    [InlineData("Boil it for 3 min. over gas. |The mgmt. team ate. |i ran 3 days. |then slept.")]
    [InlineData("It cost $15k. |Prices rose.")]
    [InlineData("We use .NET and .env files .|Then we rest.")]
    [InlineData("Costs fell.7 |Some left.2,3 |All agreed.¹² |Open backup.1 and wait.")]
    [InlineData("We ate at 9 p.m. |Dishes piled up. |At 7 a.m. Ann rose. |It is at 5 p.m. GMT today.")]
    [InlineData("Ask Jo I. Lee about World War I. |Germany lost. |He joined Wham! in May.")]
    [InlineData("\"It is [...] fine\" (p. 5). |...and so on.")]
    [InlineData("Dear Ann,\n|We met. |Kind regards, |Bo Li |3/4/2020 9:15 AM |Subject one")]
    [InlineData("Results\n|=====\n|Method\n|The test ran in The Hague, and He said so.")]
    [InlineData("See http://a.org/1 |http://a.org/2 |Write to a@b.org soon :) |Thanks")]
    [InlineData("?!\n\n|* * *\n\n|Text.")]
    public void Sentences_start_at_the_bars(string marked)
    {
        string[] expected = marked.Split('|');
        string text = string.Concat(expected);
        var found = SentenceSplitter.Split(new StringReader(text)).Select(s => text[(int)s[0].Start..(int)s[^1].End]);
        Assert.Equal(expected.Select(sentence => sentence.Trim()), found);
    }

    [Fact]
    public void Blank_text_has_no_sentences() => Assert.Empty(SentenceSplitter.Split(new StringReader(" \r\n\n\u200B\0")));

    [Theory]
    [InlineData("It rained.\n", 3)]
    [InlineData("Why?\r", 2)]
    [InlineData("\"Go.\"\n", 4)]
    [InlineData("A heading\n\n", 2)]
    [InlineData("In the U.S.\n\n", 4)]
    [InlineData("\"Why?\"\n\n", 4)]
    [InlineData("In the U.S. It is\n", 4)]
    public void A_sentence_comes_out_without_waiting_for_more_input(string typed, int tokens)
    {
        using var reader = TextInput.Open(new FakePipe(Encoding.UTF8.GetBytes(typed), 4096, staysOpen: true), "in");
        Assert.Equal(tokens, SentenceSplitter.Split(reader).First().Length);
    }

    [Theory]
    [InlineData("word ")]
    [InlineData(". ")]
    [InlineData("(")]
    public void Text_without_an_end_is_cut_and_nothing_is_dropped(string unit)
    {
        const int Max = SentenceSplitter.MaxTokens;
        var reader = new StringReader(string.Concat(Enumerable.Repeat(unit, 2 * Max + 7)));
        Assert.Equal([Max, Max, 7], SentenceSplitter.Split(reader).Select(sentence => sentence.Length));
    }
}
