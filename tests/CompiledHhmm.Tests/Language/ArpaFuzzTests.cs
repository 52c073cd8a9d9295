using CompiledHhmm.Speech.Language;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Language;

public sealed class ArpaFuzzTests
{
    private static readonly string[] Splinters =
        ["", "\n", " ", "-", "0", "9", "e38", "-inf", "\\", "=", "<s>", "</s>", "a", "\uD800", "\uFFFE", "ngram 4=0\n"];

    [Fact]
    public void A_damaged_file_is_refused_or_gives_finite_scores()
    {
        int rounds = Seeded.Fuzz(1000);
        var (random, parser, read) = (new Random(1), TestModels.Tiny.Load(), 0);
        for (int round = 0; round < rounds; round++)
        {
            string text = ArpaTests.Small;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int place = random.Next(text.Length - 5);
                text = text[..place] + Splinters[random.Next(Splinters.Length)] + text[(place + random.Next(5))..];
            }

            try
            {
                var state = LanguageModel.Mix(parser, RandomNgrams.Read(text)).After("dogs a café a new");
                Assert.True(double.IsFinite(state.PrefixLogProbability - state.EndSurprisal), text);
                read++;
            }
            catch (InputException fault)
            {
                Assert.InRange(fault.Line, 1, text.Count('\n') + 1);
            }
        }

        Assert.InRange(read, 1, rounds - 1);
    }
}
