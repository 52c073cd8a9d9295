using CompiledHhmm.Speech.Language;

namespace CompiledHhmm.Tests.Language;

internal static class States
{
    public static LanguageState After(this LanguageModel model, string words) =>
        words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Aggregate(model.Begin(), (state, word) => state.Advance(word));

    /// <summary>The probability that one of some words comes next, or else the end.</summary>
    public static double Total(this LanguageState state, IEnumerable<string> words) =>
        Math.Pow(2, -state.EndSurprisal) + words.Sum(word => Math.Pow(2, -state.Advance(word).Surprisal));
}
