using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>One step of a left-to-right pass.</summary>
internal interface IColumnReader
{
    /// <summary>Fills <paramref name="column"/> from the one before it. Returns false if no analysis survives the word.</summary>
    bool Read(Column? previous, Word word, float beam, Column column);
}
