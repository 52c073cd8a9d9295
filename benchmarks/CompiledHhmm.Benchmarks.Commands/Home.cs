using System.Text.RegularExpressions;
using Pidgin;
using static CompiledHhmm.Benchmarks.Commands.HomeParser.Syntax;
using static CompiledHhmm.Benchmarks.Commands.Words;
using static Pidgin.Parser;
using Unit = CompiledHhmm.Benchmarks.Commands.HomeParser.Syntax.Unit;

namespace CompiledHhmm.Benchmarks.Commands;

[CompiledGrammar("home.pcfg")]
internal sealed partial class HomeParser;

/// <summary>Short commands without recursion.</summary>
internal sealed partial class Home : Language
{
    public override string Name => "home";

    public override string[] Texts =>
    [
        "turn on the kitchen light", "Switch off the living room radio", "turn off fan", "set the temperature to 21 degrees",
        "set volume to 7", "Set a timer for 15 minutes", "turn on the kitchen oven",
    ];

    public override Parser Compiled => HomeParser.Instance;

    public override object? TryParse(string text) => HomeParser.TryParse(text, out var command) ? command : null;

    public override Match? Match(string text) => Pattern().Match(text) is { Success: true } match ? match : null;

    public override object? Pidgin(string text) => Combinators.Sentence.Read(text);

    [GeneratedRegex("""
        ^\s*( (turn|switch)\s+(?<state>on|off)\s+(the\s+)?((?<room>kitchen|bedroom|office|living\s+room)\s+)?
              (?<device>light|lamp|fan|heater|radio)
            | set\s+(the\s+)?(?<level>temperature|volume)\s+to\s+(?<number>-?\d+(\.\d+)?)(\s+(degrees|percent))?
            | set\s+a\s+timer\s+for\s+(?<number>-?\d+(\.\d+)?)\s+(?<unit>seconds|minutes|hours) )\s*$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();

    private static class Combinators
    {
        public static readonly Parser<char, Command> Sentence = SkipWhitespaces.Then(OneOf(
            Map(
                (state, room, device) => (Command)new Switch(state, room, device),
                Word("turn", "switch").Then(Choice<State>("on", "off")).Before(Word("the").Optional()),
                Choice<Room>("kitchen", "bedroom", "office", "living room").OrNull(),
                Choice<Device>("light", "lamp", "fan", "heater", "radio")),
            Map(
                (number, unit) => (Command)new HomeParser.Syntax.Timer(number, unit),
                Word("set a timer for").Then(Number),
                Choice<Unit>("seconds", "minutes", "hours")),
            Map(
                (level, number) => (Command)new Set(level, number),
                Word("set").Then(Word("the").Optional()).Then(Choice<Level>("temperature", "volume")),
                Word("to").Then(Number).Before(Word("degrees", "percent").Optional())))).Before(Parser<char>.End);
    }
}
