namespace CompiledHhmm;

/// <summary>A word or punctuation mark, as its source spells it.</summary>
/// <param name="Text">The original spelling, without any markup or line break inside it.</param>
/// <param name="Start">The offset of its first UTF-16 code unit in the source.</param>
public readonly record struct Token(string Text, long Start)
{
    /// <summary>The offset just past its last code unit in the source.</summary>
    public long End => Start + Text.Length + Elided;

    /// <summary>How much longer it is in the source, as an HTML entity is, or a word broken at the end of a line.</summary>
    internal int Elided { get; private init; }

    /// <summary>Whether unseen markup or a line break is all that parts it from the token before.</summary>
    internal bool IsAttached { get; init; }

    /// <summary>The original spelling.</summary>
    public override string ToString() => Text;

    internal static Token Spanning(string text, long start, long end) =>
        new(text, start) { Elided = (int)(end - start - text.Length) };

    /// <summary>Whether a reader sees no space between an earlier token and this one.</summary>
    internal bool Touches(Token previous) => IsAttached || Start == previous.End;

    /// <summary>This token and the next as one.</summary>
    internal Token Join(Token next) => Spanning(Text + next.Text, Start, next.End) with { IsAttached = IsAttached };
}
