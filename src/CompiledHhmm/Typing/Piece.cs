namespace CompiledHhmm.Typing;

/// <summary>One token of a <see cref="Sentence"/>. It holds offsets in place of text, so scanning makes no strings.</summary>
internal struct Piece
{
    public int Start, End, KeyStart, KeyLength;

    /// <summary>Its number among the grammar's words, or <see cref="Vocabulary.Unlisted"/>.</summary>
    public int Word;

    /// <summary>The index of the piece that comes next if this one is passed over, or 0 if it cannot be.</summary>
    public int SkipEnd;

    /// <summary>Whether it is punctuation.</summary>
    public bool IsMark;

    /// <summary>Whether it goes on the word before it, as "Luc" does in "Jean-Luc" and "km" in "5km".</summary>
    public bool Continues;

    /// <summary>Whether punctuation was dropped before it, so that "twenty, five" is not one number.</summary>
    public bool FollowsMark;
}
