using System.Runtime.CompilerServices;

namespace CompiledHhmm.Playground.Workbench;

/// <summary>Completion for a trained model, from the words that it predicts.</summary>
internal static class Predictions
{
    private const int Ranked = 5000;

    private static readonly ConditionalWeakTable<ParserState, IReadOnlyList<Continuation>> Known = [];

    /// <summary>The likeliest next words. Weighing the whole vocabulary is slow in a browser, so a state does it once.</summary>
    public static IReadOnlyList<Continuation> After(ParserState state) => Known.GetValue(state, _ => state.Predict(Ranked));

    /// <param name="text">All that has been typed.</param>
    /// <param name="tokens">Its tokens.</param>
    /// <param name="states">The parser before the first token, and after each.</param>
    /// <param name="count">The most to return.</param>
    public static Completion[] Of(string text, Token[] tokens, ParserState[] states, int count)
    {
        var (before, begun, state) = tokens is [.., var last] && last.End == text.Length
            ? (text[..(int)last.Start], last.Text, states[^2])
            : (text, "", states[^1]);

        // Marks and clitics are left out: they are quick to type, and need no space before them.
        return begun is not "" && !IsWord(begun) ? [] :
        [
            .. After(state).Select(next => next.Text)
                .Where(word => word.Length > begun.Length && word.StartsWith(begun, StringComparison.Ordinal) && IsWord(word))
                .Take(count)
                .Select(word => new Completion(word, before + word, IsSlot: false)),
        ];
    }

    private static bool IsWord(string token) => token.All(char.IsLetter);
}
