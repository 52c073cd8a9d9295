namespace CompiledHhmm.Speech.Repairs;

/// <summary>Speech without its repairs and fillers, and what was taken out.</summary>
public sealed class CleanedText
{
    internal CleanedText(string text, IReadOnlyList<Disfluency> reparanda, IReadOnlyList<Disfluency> fillers) =>
        (Text, Reparanda, Fillers) = (text, reparanda, fillers);

    /// <summary>The fluent text. Where nothing was removed, it is the source exactly.</summary>
    public string Text { get; }

    /// <summary>The words that the speaker went on to replace, in the order of the source.</summary>
    public IReadOnlyList<Disfluency> Reparanda { get; }

    /// <summary>Filled pauses such as "uh", and a repair's editing terms such as "I mean", in the order of the source.</summary>
    public IReadOnlyList<Disfluency> Fillers { get; }

    /// <summary>The fluent text.</summary>
    public override string ToString() => Text;
}
