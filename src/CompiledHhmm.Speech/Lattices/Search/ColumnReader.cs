using CompiledHhmm.Compiled;
using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>A decoder with its scratch memory, for one thread at a time. Its columns can be continued in many ways.</summary>
internal sealed class ColumnReader(Engine engine)
{
    private readonly Decoder decoder = engine.CreateDecoder();
    private readonly Column scratch = new(engine.Tables, new Page(0));

    public ParserTables Tables => engine.Tables;

    public ColumnSum Sum { get; } = new(engine.Tables);

    public CancellationToken Cancellation { get; set; }

    /// <summary>The column of a word, or null if no analysis in the beam takes it.</summary>
    public Column? Read(Column? previous, Word word, float beam) => Try(previous, word, beam)?.Snapshot();

    /// <summary>The same, but the column lasts only until the next call.</summary>
    public Column? Try(Column? previous, Word word, float beam)
    {
        Cancellation.ThrowIfCancellationRequested();
        return decoder.Read(previous, word, beam, scratch) ? scratch : null;
    }
}
