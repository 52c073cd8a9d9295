using CompiledHhmm.Contract;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>Finds where a typed sentence leaves a grammar.</summary>
internal static class Failures
{
    /// <summary>The steps of all charts that may go into one suggestion.</summary>
    private const int MostSteps = 300_000;

    public static ParseFailure Of(CommandGrammar grammar, string text, CancellationToken cancellation)
    {
        int steps = 0;
        var first = Find(grammar, text, ref steps, cancellation) ?? (new ParseFailure(0, null, [], couldEnd: true), []);
        return first.Failure.Suggesting(() => Suggestions.Nearest(text, each =>
            each == text ? first : steps > MostSteps ? (Past(""), []) : Find(grammar, each, ref steps, default)));
    }

    /// <summary>The failure and the phrases that could stand at its place, or null for a sentence.</summary>
    private static (ParseFailure Failure, IEnumerable<string> Phrases)? Find(
        CommandGrammar grammar, string text, ref int steps, CancellationToken cancellation)
    {
        var sentence = new Sentence();
        sentence.Read(text, grammar);
        if (sentence.IsTooLong)
            return (Past($"it has more than {Sentence.MostPieces} words or {Sentence.MostCharacters} characters"), []);
        var chart = new Chart(grammar, sentence, Respelling.All(sentence), cancellation);
        steps += chart.Steps;
        if (chart.IsOverrun)
            return (Past($"it has too many readings to work out in {Chart.MostSteps} steps"), []);

        int index = sentence.AfterSkipped(chart.Reached);
        int[] expected = [.. chart.Openings(index).Select(rest => rest[0]).Distinct()];
        var names = (expected.Contains((int)Slot.Word) ? [(int)Slot.Word] : expected)
            .Select(terminal => grammar.Table.Names[terminal]);
        bool couldEnd = chart.ColumnsBefore(index).Any(each => each.Column.Goal is not null);
        if (couldEnd && index == sentence.Count)
            return null;
        var failure = new ParseFailure(index, TokenAt(index), [.. names], couldEnd);
        return (failure, expected.SelectMany(terminal => grammar.Table.IsWord(terminal) ? [grammar.Table.Names[terminal]]
            : sentence.Phrases(terminal)?.Phrases ?? []));

        // The word for a sign that came before its number has no text of its own.
        Token? TokenAt(int piece) => piece == sentence.Count ? null
            : sentence.Spelling(piece, piece + 1).IsEmpty ? TokenAt(piece - 1)
            : new Token(sentence.Spelling(piece, piece + 1).ToString(), sentence.Pieces[piece].Start);
    }

    private static ParseFailure Past(string limit) => new(0, null, [], couldEnd: false) { Limit = limit };
}
