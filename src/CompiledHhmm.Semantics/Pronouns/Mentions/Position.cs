namespace CompiledHhmm.Semantics.Pronouns.Mentions;

/// <summary>A place in a document.</summary>
/// <param name="Sentence">The sentences before it.</param>
/// <param name="Word">The words before it.</param>
/// <param name="IsQuoted">Whether it is within quotation marks.</param>
internal readonly record struct Position(int Sentence, int Word, bool IsQuoted)
{
    /// <summary>The place after a word with some Penn tag.</summary>
    public Position After(string tag) => this with { Word = Word + 1, IsQuoted = tag == "``" || (IsQuoted && tag != "''") };
}
