using System.Globalization;
using CompiledHhmm.Commands;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.HandWritten;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Automata;

public sealed class OpenClassTests
{
    private static readonly CompiledCommands Values = CompiledCommands.Of((
        "S -> 'q' <quantity> | 'd' <date> | 't' <time> | 'u' <duration> | 'n' <number>",
        null,
        """
        // A Wednesday.
        private static TimeProvider Clock { get; } = new Fixed();
        private sealed class Fixed : TimeProvider
        {
            public override DateTimeOffset GetUtcNow() => new(2025, 3, 12, 12, 0, 0, default);
        }
        """))[0];

    [Theory]
    [InlineData("q", "twenty-five=25|five hundred=500|1,200.50=1200.50|a hundred and six=106|nineteen hundred=1900|zero=0|-3=-3")]
    [InlineData("q", "minus two point oh five=-2.05|1.5 million=1500000|two and a half=2.5|half=0.5|5 hundred=500|.5=0.5|٤٢=42")]
    [InlineData("q", "two million three hundred thousand and one=2300001|a thousand=1000|two point five million=2500000")]
    [InlineData("q", "a|five five|twenty ten|one thousand two thousand|one thousand million|1.2.3|one and|1/2|twenty zero")]
    [InlineData("q", "12345678901234567890123456789012|minus -1|two point")]
    [InlineData(
        "n", "1,200=1200|1,5=1.5|0,125=0.125|1.200=1.2|1.200.300=1200300|1.200,5=1200.5|12,34,567=1234567|+4=4|five|1.2.3|1,2,3")]
    [InlineData("d", "today=2025-03-12|the day after tomorrow=2025-03-14|wednesday=2025-03-12|next wednesday=2025-03-19")]
    [InlineData(
        "d", "last wednesday=2025-03-05|Mon=2025-03-17|3 days ago=2025-03-09|in two weeks=2025-03-26|a week ago=2025-03-05")]
    [InlineData("d",
        "March 3rd, 2024=2024-03-03|the twenty-first of May=2025-05-21|Jan. 5=2025-01-05|4 july nineteen seventy six=1976-07-04")]
    [InlineData(
        "d", "2024-02-29=2024-02-29|13/4/2025=2025-04-13|4/13/2025=2025-04-13|24.12.2025=2025-12-24|feb 29 2024=2024-02-29")]
    [InlineData("d", "february 30|feb 29|2025-02-29|3/4/2025|13/13/2025|march|may 32|next|in 3 days ago|2025-03")]
    [InlineData("t",
        "19:30=19:30:00|7pm=19:00:00|7:05 a.m.=07:05:00|12 am=00:00:00|12:30pm=12:30:00|seven oh five=07:05:00|noon=12:00:00")]
    [InlineData(
        "t", "quarter to eight in the evening=19:45:00|ten to midnight=23:50:00|six o'clock=06:00:00|eleven at night=23:00:00")]
    [InlineData("t", "seven forty-five p m=19:45:00|23:59:59=23:59:59|quarter to twelve pm=11:45:00|5 minutes past 3=03:05:00")]
    [InlineData("t", "24:00|7:60|7:5|13 am|25|3 to 5|seven sixty|half")]
    [InlineData("u", "90 seconds=00:01:30|1h30m=01:30:00|an hour and a half=01:30:00|half an hour=00:30:00|2.5 min=00:02:30")]
    [InlineData("u", "two days, three hours and a minute=2.03:01:00|two and a half hours=02:30:00|a week=7.00:00:00")]
    [InlineData("u", "5|minutes|2 months|5 minutes 2 hours|-5 minutes|99999999999999 weeks|5 minutes and")]
    public void A_class_gives_a_value_or_refuses(string kind, string cases) => Assert.All(cases.Split('|'), each =>
        Assert.Equal(each, each.Split('=')[0]
            + (Locales.In("de-DE", () => Value($"{kind} {each.Split('=')[0]}")) is { } value ? $"={value}" : "")));

    [Fact]
    public void Any_whole_number_is_read_from_its_words() =>
        Gen.OneOf(Gen.Long[0, 2000], Gen.Long[0, 999_999_999_999]).ForAll(number =>
        Assert.Equal($"{number}", Value($"q {Spell(number)}")));

    /// <summary>Only a day that its month lacks may be spoken and yet refused.</summary>
    [Theory, InlineData("<quantity>"), InlineData("<date>"), InlineData("<time>"), InlineData("<duration>")]
    public void What_a_recogniser_is_told_to_hear_is_in_the_class(string name)
    {
        var plan = Pcfg.Read($"S -> {name}").Plan!.Commands!;
        var (spoken, grammar) = (plan.Tabulate(ClassGrammars.Expand(plan.Plain), 1, plan.Depth), CommandGrammar.Load(plan.Table));
        var random = new Random(1);
        var sentences = Enumerable.Range(0, 1000).Select(_ => string.Join(' ', Sample(spoken.Start)))
            .Where(text => !text.Contains('<') && !text.Contains("thirt") && !text.Contains("twenty ninth")).Distinct().ToList();

        Assert.True(sentences.Count > 100);
        Assert.DoesNotContain(sentences, text => grammar.Read(text) is null);

        IEnumerable<string> Sample(int symbol) => symbol < spoken.Terminals ? [spoken.Names[symbol]]
            : [.. spoken.Rules[random.GetItems(spoken.ByParent[symbol], 1)[0]].Children.SelectMany(Sample)];
    }

    [Fact]
    public void The_word_for_each_number_has_that_value() => Assert.All(
        Enumerable.Range(0, 100).Where(number => number < 20 || number % 10 == 0),
        number => Assert.Equal(number, NumberWords.Value(NumberWords.Name(number))));

    private static string? Value(string text) => Values.Read(text) is not { } result ? null
        : result.GetType().GetProperties().Select(property => property.GetValue(result)).Single(value => value is not null) switch
        {
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            TimeOnly time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture),
        };

    private static string Spell(long number)
    {
        foreach (var (scale, word) in ((long, string)[])[(1_000_000_000, "billion"), (1_000_000, "million"), (1000, "thousand"),
            (100, "hundred")])
        {
            if (number < scale)
                continue;
            string rest = number % scale == 0 ? "" : $"{(number % scale < 100 ? " and" : "")} {Spell(number % scale)}";
            return $"{Spell(number / scale)} {word}{rest}";
        }

        return NumberWords.Name((int)number) + (number > 20 && number % 10 > 0 ? $"-{NumberWords.Name((int)number % 10)}" : "");
    }
}
