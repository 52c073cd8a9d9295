using Pidgin;
using static Pidgin.Parser;

namespace CompiledHhmm.Benchmarks.Commands;

/// <summary>The words of the Pidgin parsers.</summary>
internal static class Words
{
    public static readonly Parser<char, double> Number = Real.Before(Gap);
    public static readonly Parser<char, string> Any = LetterOrDigit.AtLeastOnceString().Before(Gap);

    private static Parser<char, Pidgin.Unit> Gap => Whitespace.SkipAtLeastOnce().Or(Parser<char>.End);

    public static Parser<char, string> Word(params string[] spellings) =>
        OneOf(spellings.Select(word => Try(CIString(word).Before(Gap))));

    /// <summary>The members of an enum, in order.</summary>
    public static Parser<char, T> Choice<T>(params string[] spellings)
        where T : struct, Enum => OneOf(spellings.Zip(System.Enum.GetValues<T>(), (word, value) => Word(word).ThenReturn(value)));

    public static Parser<char, T?> OrNull<T>(this Parser<char, T> parser)
        where T : struct => parser.Optional().Select(value => value.HasValue ? value.Value : (T?)null);

    public static T? Read<T>(this Parser<char, T> sentence, string text)
        where T : class => sentence.Parse(text) is { Success: true } result ? result.Value : null;
}
