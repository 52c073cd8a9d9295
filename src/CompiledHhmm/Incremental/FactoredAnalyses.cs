using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>The factored decoder's columns up to a step, which is null before the first word.</summary>
internal sealed class FactoredAnalyses(ParserTables tables, Pool<Reader> readers, float beam, Step? step = null) : Analyses
{
    public override double Probability => step!.Probability;

    public override double TagProbability => step!.TagProbability;

    public override double EndProbability => step?.EndProbability ?? 0;

    public override (Analyses? Next, bool IsWidened) Read(Token token, Word word, CancellationToken cancellation)
    {
        var reader = readers.Rent();
        var read = reader.Read(step, token, word, beam);
        var next = read ?? reader.ReadAgain(step, token, word, beam, cancellation);
        readers.Return(reader);
        return (next is null ? null : new FactoredAnalyses(tables, readers, beam, next), read is null);
    }

    public override StoreStatistics? Statistics() => step is null ? null : readers.Use(reader => reader.Statistics(step, beam));

    public override Store[]? Stores(int count) => step is null ? null : readers.Use(reader => reader.Stores(step, beam, count));

    public override (double Probability, IncompleteSign[][] Signs)[] Histories(int count) =>
        Array.ConvertAll(Traced(count), store => (store.Probability, store.History.Signs));

    public override Tree? PartialTree() => Traced(1) is [var best] ? MoveReplay.Partial(tables, best.History.Moves) : null;

    public override double[] NextTags() => readers.Use(reader => reader.NextTags(step, beam));

    public override double NextWords(Action<Word, double> found) => readers.Use(reader =>
    {
        reader.NextWords(step, beam, found);
        return reader.NextTags(step, beam).Sum();
    });

    private (double Probability, StoreHistory History)[] Traced(int count) =>
        step is null ? [] : readers.Use(reader => reader.Histories(step, beam, count));
}
