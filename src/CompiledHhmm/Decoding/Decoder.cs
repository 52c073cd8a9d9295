using CompiledHhmm.Compiled;
using CompiledHhmm.Forests;
using CompiledHhmm.Incremental;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>
/// The vectorised half of a parser, behind a face that does not depend on the grammar's code or the vector width.
/// </summary>
internal abstract class Decoder
{
    /// <summary>Fills <paramref name="column"/> from the one before it. Returns false if no analysis survives the word.</summary>
    public abstract bool Read(Column? previous, Word word, float beam, Column column);

    /// <summary>Fills <paramref name="column"/> with the items that await any word at all.</summary>
    public abstract void Await(Column? previous, float beam, Column column);

    public abstract Observer CreateObserver();

    /// <summary>Multiplies each branch's score by its posterior probability under one latent grammar.</summary>
    public abstract void Rescore(Forest forest, int grammar, float floor);
}

/// <summary>The factored decoder. Each word takes one join, one prediction and one fork, whatever came before.</summary>
internal sealed class Decoder<TCode, TLanes>(ParserTables tables, TCode code) : Decoder
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WordCache<TCode, TLanes> words = new(tables, code);
    private readonly JoinStep<TCode, TLanes> join = new(tables, code);
    private readonly Prediction<TCode, TLanes> prediction = new(tables, code);
    private readonly ForkStep<TCode, TLanes> fork = new(tables, code);
    private readonly InsideOutside<TLanes> insideOutside = new();

    public override bool Read(Column? previous, Word word, float beam, Column column)
    {
        words.Select(word);
        column.Reset(previous, word, code.Depth);
        float weight = previous is null
            ? words.First.Float(ParserTables.Root)
            : join.Run(previous, column, words.First, beam, lowers: true);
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
        column.Reset(previous, default, code.Depth);
        if (previous is not null)
            join.Run(previous, column, tables.Transitions.Fit[0], beam, lowers: false);
    }

    public override Observer CreateObserver() => new Observer<TCode, TLanes>(tables, code);

    public override void Rescore(Forest forest, int grammar, float floor) =>
        insideOutside.Run(forest, tables.Grammar(grammar), floor);
}
