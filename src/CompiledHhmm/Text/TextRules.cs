namespace CompiledHhmm.Text;

/// <summary>What tokenising takes from the parser that it serves.</summary>
/// <param name="Abbreviations">The words that keep their full stop.</param>
/// <param name="IsWord">Whether the model knows a word. Without it, a hyphen at the end of a line stays.</param>
internal sealed record TextRules(Abbreviations Abbreviations, Func<string, bool>? IsWord = null)
{
    public static TextRules Default { get; } = new(Abbreviations.English);
}
