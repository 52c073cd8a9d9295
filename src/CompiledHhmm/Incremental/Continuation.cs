using System.Globalization;

namespace CompiledHhmm;

/// <summary>A word or tag that may come next.</summary>
/// <param name="Text">The word or tag.</param>
/// <param name="Probability">Its probability given the words so far.</param>
public readonly record struct Continuation(string Text, double Probability)
{
    /// <summary>The text and its probability.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Text} ({Probability:0.###})");
}
