using CompiledHhmm.Decoding;
using CompiledHhmm.Forests;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>
/// The decoder as everything that reads word by word sees it: a step, a retry, and read-only views of the forest after a step.
/// It serves one thread at a time. Its steps are immutable, and any reader can continue them.
/// </summary>
internal sealed class Reader(ParserTables tables, Decoder decoder, Observer observer) : IScratch
{
    /// <summary>Stores are many and each matters little, so they are listed with a narrower beam than words are read.</summary>
    private const float StoreBeam = 8;

    private readonly Column scratch = new(tables, new Page(0));
    private readonly BackwardPass pass = new();

    /// <summary>What <see cref="scratch"/> awaits a word after, if it does.</summary>
    private (Step? Step, float Beam)? pending;

    /// <summary>The first beam that a retry uses.</summary>
    public static float Wider(float beam) => beam * Retry.FirstShare;

    /// <summary>A retry for a caller that reads all its words again. Returns whether any wider beam got through.</summary>
    public static bool Widen(float beam, Func<float, bool> readAgain) => Retry.Run(beam, (_, wider) => readAgain(wider));

    /// <summary>The step for a word, or null if no analysis in the beam takes it.</summary>
    public Step? Read(Step? previous, Token token, Word word, float beam)
    {
        pending = null;
        if (!decoder.Read(previous?.Column, word, beam, scratch))
            return null;
        var (kept, tags) = observer.Weigh(scratch);
        if (!(kept > 0))
            return null;

        // What pruning dropped at this word still belongs to its probability.
        double before = previous?.Mass ?? 1, probability = Math.Min(1, (kept + scratch.Dropped) / before);
        return new Step(previous, scratch.Snapshot(), token)
        {
            Probability = probability,
            TagProbability = Math.Clamp((tags + scratch.Dropped) / before, probability, 1),
            Mass = kept / scratch.Scale,
            Ended = scratch.Ended(tables),
        };
    }

    /// <summary>The step for a word that <see cref="Read"/> refused, if a wider beam over the last words takes it.</summary>
    public Step? ReadAgain(Step? previous, Token token, Word word, float beam, CancellationToken cancellation)
    {
        Step? step = null;
        Retry.Run(beam, (words, wider) =>
        {
            var again = new Stack<(Token Token, Word Word)>([(token, word)]);
            for (step = previous; step is not null && again.Count <= words; step = step.Previous)
                again.Push((step.Token, step.Word));
            while (again.TryPop(out var next) && (step = Read(step, next.Token, next.Word, wider)) is not null)
                cancellation.ThrowIfCancellationRequested();
            return step is not null;
        });
        return step;
    }

    /// <summary>Starts a chart over many word strings at once. It lasts as long as this reader is held.</summary>
    public PathChart BeginPaths(CancellationToken cancellation) => new(tables, decoder, cancellation);

    /// <summary>For each category, the weight with which it is the next word's tag.</summary>
    public double[] NextTags(Step? step, float beam) => observer.NextTags(Pending(step, beam));

    /// <summary>Gives the weight of each form and casing as the next word.</summary>
    public void NextWords(Step? step, float beam, Action<Word, double> found) => observer.NextWords(Pending(step, beam), found);

    /// <summary>The probability that the next word is one of a group.</summary>
    public double Probability(Step? step, WordGroup group, float beam) => group.Weigh(Pending(step, beam)) / (step?.Mass ?? 1);

    /// <summary>The phrases that are incomplete after a step, and began at a given position or later.</summary>
    public OpenPhrases OpenAfter(Step step, int first, float beam) => new(tables, pass, Pending(step, beam), first);

    /// <summary>The same for the phrases that a step's word goes on with.</summary>
    public OpenPhrases OpenBefore(Step step, int first) => new(tables, pass, step.Column, first);

    /// <summary>The rules that a step's word has brought into use, each with its probability.</summary>
    public List<RuleUse> Rules(Step step, float beam) => RuleUse.After(step, Pending(step, Narrowed(beam)));

    /// <summary>The likeliest stores after a step, best first.</summary>
    public Store[] Stores(Step step, float beam, int count) =>
        Best(step, beam, count, (store, column, probability) =>
            new Store(StoreWeight.Named(store.Resolve(column), tables), probability));

    /// <summary>The same, each with the stores and moves that it came from.</summary>
    public (double Probability, StoreHistory History)[] Histories(Step step, float beam, int count) =>
        Best(step, beam, count, (store, column, probability) => (probability, new StoreHistory(tables, step, column, store)));

    public StoreStatistics Statistics(Step step, float beam)
    {
        var stores = Stores(step, beam, out var column, out double total);
        double entropy = Information(step.Ended, total);
        foreach (ref readonly var store in stores)
            entropy += Information(store.Weight, total);

        // A complete sentence joins the discourse above it, which leaves the store empty.
        double[] shares = new double[(tables.Sizes.Depth + 1) * Operations.Count];
        shares[Operations.Index(0, forks: step.Previous is null, joins: true)] = step.Ended;
        observer.CountOperations(step.Column, column, shares);
        double sum = Math.Max(shares.Sum(), double.Epsilon), depth = 0;
        for (int index = 0; index < shares.Length; index++)
            depth += index / Operations.Count * (shares[index] /= sum);
        return new StoreStatistics(entropy, depth, shares);
    }

    bool IScratch.Release()
    {
        pending = null;
        scratch.Release();
        return true;
    }

    private static float Narrowed(float beam) => Math.Min(StoreBeam * beam, 0.01f);

    private static double Information(double weight, double total) =>
        weight > 0 && weight < total ? weight / total * Math.Log2(total / weight) : 0;

    /// <summary>The items that await whatever word comes next. They last until this reader's next call.</summary>
    private Column Pending(Step? step, float beam)
    {
        if (pending != (step, beam))
            decoder.Await(step?.Column, beam, scratch);
        pending = (step, beam);
        return scratch;
    }

    private T[] Best<T>(Step step, float beam, int count, Func<StoreWeight, Column, double, T> describe)
    {
        StoreWeight[] all = [.. Stores(step, beam, out var column, out double total), StoreWeight.Empty(step.Ended)];
        return Array.ConvertAll(Analyses.Best(all, store => store.Weight, count), store =>
            describe(store, column, Math.Min(1, store.Weight / total)));
    }

    /// <summary>The stores that hold any sign, their column, and the weight of those and of the complete sentence.</summary>
    private ReadOnlySpan<StoreWeight> Stores(Step step, float beam, out Column column, out double total)
    {
        beam = Narrowed(beam);
        column = Pending(step, beam);
        var stores = observer.Stores(column, (float)(beam * step.Mass) / 4);
        total = step.Ended;
        foreach (ref readonly var store in stores)
            total += store.Weight;
        return stores;
    }
}
