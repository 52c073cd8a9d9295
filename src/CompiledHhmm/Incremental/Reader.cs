using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>Makes steps and looks ahead from them, on one thread at a time.</summary>
internal sealed class Reader(ParserTables tables, Decoder decoder)
{
    /// <summary>
    /// Stores are many and each matters little, so they are listed with a narrower beam than words are read with.
    /// </summary>
    private const float StoreBeam = 8;

    private readonly Column scratch = new(tables, new Page(0));

    public Observer Observer { get; } = decoder.CreateObserver();

    /// <summary>The step for a word, or null if no analysis in the beam takes it.</summary>
    public Step? Read(Step? previous, Token token, Word word, float beam)
    {
        if (!decoder.Read(previous?.Column, word, beam, scratch))
            return null;
        var (kept, tags) = Observer.Weigh(scratch);
        if (!(kept > 0))
            return null;

        // What pruning dropped at this word still belongs to its probability.
        double before = previous?.Mass ?? 1, probability = Math.Min(1, (kept + scratch.Dropped) / before);
        double tagProbability = Math.Clamp((tags + scratch.Dropped) / before, probability, 1);
        return new Step(previous, scratch.Snapshot(), token, kept / scratch.Scale, probability, tagProbability);
    }

    /// <summary>Reads the last words again with ever wider beams, as whole sentences do at a dead end.</summary>
    public Step? Retry(Step? previous, Token token, Word word, float beam, CancellationToken cancellation)
    {
        foreach (var (words, share) in beam > 0 ? SentenceParser.Retries : [])
        {
            var again = new Stack<(Token Token, Word Word)>([(token, word)]);
            var step = previous;
            for (; step is not null && again.Count <= words; step = step.Previous)
                again.Push((step.Token, step.Column.Word));
            while (again.TryPop(out var next) && (step = Read(step, next.Token, next.Word, beam * share)) is not null)
                cancellation.ThrowIfCancellationRequested();
            if (step is not null)
                return step;
        }

        return null;
    }

    /// <summary>The items that await whatever word comes next. They last until this reader's next call.</summary>
    public Column Pending(Step? step, float beam)
    {
        decoder.Await(step?.Column, beam, scratch);
        return scratch;
    }

    /// <summary>
    /// The stores that hold any sign, their column, and the weight of those together with the complete sentence.
    /// </summary>
    public ReadOnlySpan<StoreWeight> Stores(Step step, float beam, out Column pending, out double total)
    {
        beam = Math.Min(StoreBeam * beam, 0.01f);
        pending = Pending(step, beam);
        var stores = Observer.Stores(pending, (float)(beam * step.Mass) / 4);
        total = step.Column.Ended(tables);
        foreach (ref readonly var store in stores)
            total += store.Weight;
        return stores;
    }

    public StoreStatistics Look(Step step, float beam)
    {
        var stores = Stores(step, beam, out var pending, out double total);
        double ended = step.Column.Ended(tables), entropy = Information(ended, total);
        foreach (ref readonly var store in stores)
            entropy += Information(store.Weight, total);

        // A complete sentence joins the discourse above it, which leaves the store empty.
        double[] shares = new double[(tables.Sizes.Depth + 1) * Operations.Count];
        shares[Operations.Index(0, forks: step.Previous is null, joins: true)] = ended;
        Observer.CountOperations(step.Column, pending, shares);
        double sum = Math.Max(shares.Sum(), double.Epsilon), depth = 0;
        for (int index = 0; index < shares.Length; index++)
            depth += index / Operations.Count * (shares[index] /= sum);
        return new StoreStatistics(entropy, depth, shares);
    }

    private static double Information(double weight, double total) =>
        weight > 0 && weight < total ? weight / total * Math.Log2(total / weight) : 0;
}
