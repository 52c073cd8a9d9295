using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>The factored decoder's columns up to a step, which is null before the first word.</summary>
internal sealed class FactoredAnalyses(Parser parser, float beam, Step? step = null) : Analyses
{
    public override double Probability => step!.Probability;

    public override double TagProbability => step!.TagProbability;

    public override double EndProbability => step?.EndProbability(Tables) ?? 0;

    private ParserTables Tables => parser.Engine.Tables;

    public override (Analyses? Next, bool IsWidened) Read(Token token, Word word, CancellationToken cancellation)
    {
        var (next, isWidened) = parser.WithReader((step, token, word, beam, cancellation), static (reader, call) =>
            reader.Read(call.step, call.token, call.word, call.beam) is { } read
                ? (read, false)
                : (reader.Retry(call.step, call.token, call.word, call.beam, call.cancellation), true));
        return (next is null ? null : new FactoredAnalyses(parser, beam, next), isWidened);
    }

    public override StoreStatistics? Look() =>
        step is null ? null : parser.WithReader((step, beam), static (reader, call) => reader.Look(call.step, call.beam));

    public override Store[]? Stores(int count) => step is null ? null : parser.WithReader(step, (reader, last) =>
    {
        var found = reader.Stores(last, beam, out var pending, out double total).ToArray();
        var best = Best(found.Append(StoreWeight.Empty(last.Column.Ended(Tables))), store => store.Weight, count);
        return Array.ConvertAll(best, store => new Store(
            Array.ConvertAll(store.Resolve(pending), item => item.Named(Tables.CategoryNames)),
            Math.Min(1, store.Weight / total)));
    });

    public override (double Probability, IncompleteSign[][] Signs)[] Histories(int count) =>
        step is null ? [] : parser.WithReader(step, (reader, last) => StoreHistory.OfBest(Tables, reader, last, beam, count));

    public override Tree? PartialTree() => step is null ? null : parser.WithReader(step, (reader, last) =>
    {
        var best = reader.Stores(last, beam, out var pending, out _).ToArray().DefaultIfEmpty().MaxBy(store => store.Weight);
        var builder = new PartialTreeBuilder(Tables, last, pending);
        return last.Column.Ended(Tables) > best.Weight ? builder.BuildComplete() : best.Depth > 0 ? builder.Build(best) : null;
    });

    public override double[] NextTags() =>
        parser.WithReader(step, (reader, last) => reader.Observer.NextTags(reader.Pending(last, beam)));

    public override double NextWords(Action<Word, double> found) => parser.WithReader(step, (reader, last) =>
    {
        var pending = reader.Pending(last, beam);
        reader.Observer.NextWords(pending, found);
        return reader.Observer.NextTags(pending).Sum();
    });
}
