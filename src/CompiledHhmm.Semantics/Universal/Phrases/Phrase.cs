using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>A word or phrase in which all words but the head are attached. Punctuation is no part of it.</summary>
internal readonly record struct Phrase(Label Label, Word Head, Word First, Word Last)
{
    public bool IsWord => First == Last;

    public bool IsPossessive => Last.Tag is Label.POS || Label is Label.PossessivePRP or Label.PossessiveWP;

    /// <summary>Whether a comma, dash, colon or bracket sets it off from what comes before.</summary>
    public bool IsSetOff => First.Previous.Tag is Label.Comma or Label.Colon or Label.OpenBracket or Label.Stop or Label.NFP;

    public Phrase As(Label label) => this with { Label = label };
}
