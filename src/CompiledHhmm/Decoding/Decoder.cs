using CompiledHhmm.Compiled;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>One step of the left-to-right pass, behind a face that hides the grammar's code and the vector width.</summary>
internal abstract class Decoder : IColumnReader
{
    public abstract bool Read(Column? previous, Word word, float beam, Column column);

    /// <summary>Fills <paramref name="column"/> with the items that await any word at all.</summary>
    public abstract void Await(Column? previous, float beam, Column column);
}

/// <summary>The factored decoder. Each word takes one join, one prediction and one fork, whatever came before.</summary>
internal sealed class Decoder<TCode, TLanes>(ParserTables tables, TCode code, WordCache cache) : Decoder
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WordVectors<TCode, TLanes> words = new(tables, code, cache);
    private readonly JoinStep<TCode, TLanes> join = new(tables, code);
    private readonly Prediction<TCode, TLanes> prediction = new(tables, code);
    private readonly ForkStep<TCode, TLanes> fork = new(tables, code);

    public override bool Read(Column? previous, Word word, float beam, Column column)
    {
        words.Select(word);
        column.Reset(previous, word, code.Depth + 2);
        float weight = previous is null
            ? words.AtStart(word)
            : join.Run(previous, column, words.First, beam, withUnaries: true);
        if (!float.IsNormal(weight))
            return false;

        // Dividing by the word's weight keeps the prefix's near 1, so nothing underflows however long the sentence is.
        (column.Scale, column.LogScale) = (weight, (previous?.LogScale ?? 0) + Math.Log(weight));
        prediction.Run(column, words.First, beam * weight);
        fork.Run(column, words.Whole, 1 / weight, beam);
        return column.Signs.Count > 0;
    }

    public override void Await(Column? previous, float beam, Column column)
    {
        column.Reset(previous, default, code.Depth + 2);
        if (previous is not null)
            join.Run(previous, column, tables.Transitions.Fit[0], beam, withUnaries: false);
    }
}
