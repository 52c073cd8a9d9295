namespace CompiledHhmm.Speech.Repairs;

/// <summary>A stretch of the source that cleaning removed. The punctuation that set it off is not part of it.</summary>
public sealed class Disfluency
{
    internal Disfluency(string source, Token first, Token last, string? category, double confidence)
    {
        (Start, End) = ((int)first.Start, (int)last.End);
        (Text, Category, Confidence) = (source[Start..End], category, confidence);
    }

    /// <summary>The words as they were written.</summary>
    public string Text { get; }

    /// <summary>The offset of its first UTF-16 code unit in the source.</summary>
    public int Start { get; }

    /// <summary>The offset just past its last code unit. For a reparandum, that is the interruption point.</summary>
    public int End { get; }

    /// <summary>
    /// The category of the phrase that a reparandum began and its alteration began again, such as <c>PP</c>.
    /// It is <see langword="null"/> for a filler, and if the parser finds no such phrase.
    /// </summary>
    public string? Category { get; }

    /// <summary>The mean probability that a reparandum's words are in one. Its editing terms share it; "uh" has 1.</summary>
    public double Confidence { get; }

    /// <summary>The words as they were written.</summary>
    public override string ToString() => Text;
}
