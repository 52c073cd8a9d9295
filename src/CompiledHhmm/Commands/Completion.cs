namespace CompiledHhmm;

/// <summary>One way to go on with a sentence that is being typed.</summary>
/// <param name="Text">A word or a phrase, such as <c>more than</c>, or an open class, such as <c>&lt;date&gt;</c>.</param>
/// <param name="Sentence">All that was typed, with this in place of a half-typed word. An open class adds nothing.</param>
/// <param name="IsSlot">Whether it is an open class, which the user has to fill.</param>
public sealed record Completion(string Text, string Sentence, bool IsSlot)
{
    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
