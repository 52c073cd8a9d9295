using System.Text.RegularExpressions;
using Pidgin;
using static CompiledHhmm.Benchmarks.Commands.BlocksParser.Syntax;
using static CompiledHhmm.Benchmarks.Commands.Words;
using static Pidgin.Parser;

namespace CompiledHhmm.Benchmarks.Commands;

[CompiledGrammar("blocks.pcfg")]
internal sealed partial class BlocksParser;

/// <summary>
/// An ambiguous, recursive grammar. Neither rival weighs its readings: the regular expression finds a flat list of things, and
/// Pidgin gives each place to the nearest thing.
/// </summary>
internal sealed partial class Blocks : Language
{
    public override string Name => "blocks";

    public override string[] Texts =>
    [
        "take the red block", "Move the ball on the table", "move the green box under the blue table beside the ball",
        "paint the block on the box on the red table beside the green ball", "move the block on the on",
    ];

    public override Parser Compiled => BlocksParser.Instance;

    public override object? TryParse(string text) => BlocksParser.TryParse(text, out var order) ? order : null;

    public override Match? Match(string text) => Pattern().Match(text) is { Success: true } match ? match : null;

    public override object? Pidgin(string text) => Combinators.Sentence.Read(text);

    [GeneratedRegex("""
        ^\s*(?<verb>move|take|paint)\s+the\s+((?<colour>red|green|blue)\s+)?(?<shape>block|ball|box|table)
        (\s+(?<way>on|under|beside)\s+the\s+((?<colour>red|green|blue)\s+)?(?<shape>block|ball|box|table))*\s*$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();

    private static class Combinators
    {
        private static readonly Parser<char, Thing> Things = Map(
            (colour, shape, place) => new Thing(colour, shape, place.GetValueOrDefault(), null),
            Word("the").Then(Choice<Colour>("red", "green", "blue").OrNull()),
            Choice<Shape>("block", "ball", "box", "table"),
            Map((way, thing) => new Place(way, thing), Choice<Way>("on", "under", "beside"), Rec(() => Things!)).Optional());

        public static readonly Parser<char, Order> Sentence = Map(
            (verb, thing) => new Order(verb, thing, null),
            SkipWhitespaces.Then(Choice<Verb>("move", "take", "paint")),
            Things).Before(Parser<char>.End);
    }
}
