using CompiledHhmm;
using CompiledHhmm.Semantics.Worlds;
using Room;

// Obeys one sentence to a line.
var interpreter = new Interpreter<Thing>(RoomGrammar.Instance, new Home());
while (Console.ReadLine() is { } line)
{
    var state = interpreter.Begin().Advance(line);
    var result = state.Finish();
    interpreter = interpreter.After(result);
    Console.WriteLine(result switch
    {
        { Actions.Count: > 0 } => string.Join(" ", result.Actions.Select(Obey)),
        { Meaning.Truth: { } truth } => truth ? "Yes." : "No.",
        { Meaning.Number: { } number } => $"{number}.",
        { Meaning: { } found } => $"That is {string.Join(" and ", found.Entities)}.",
        { Outcome: Outcome.Ambiguous } => $"Do you mean {string.Join(" or ", result.Candidates)}?",
        { Outcome: Outcome.DenotesNothing } => $"Nothing here fits '{string.Join(' ', result.Phrase)}'.",
        { Failure.Suggestion: { } nearest } => $"Do you mean '{nearest}'?",
        _ when state.Candidates.Count > 0 => $"Go on: so far that could be {string.Join(" or ", state.Candidates)}.",
        _ => $"I do not understand '{result.Failure?.Token}'.",
    });
}

static string Obey(Meaning<Thing> action)
{
    var (things, level) = (action.Arguments[0].Entities, action switch
    {
        { Action: "dim", Arguments: [_, { Number: { } percent }] } => Math.Clamp(percent, 0, 100),
        { Action: "open" } or { Action: "switch", Arguments: [_, { Truth: true }] } => 100,
        _ => 0,
    });
    foreach (var thing in things)
        thing.Level = level;
    return $"Set {string.Join(" and ", things)} to {level}%.";
}

namespace Room
{
    /// <summary>The parser and its meanings are compiled in, so the app needs no grammar file.</summary>
    [CompiledGrammar("room.pcfg")]
    internal sealed partial class RoomGrammar;
}
