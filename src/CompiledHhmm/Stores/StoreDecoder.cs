using CompiledHhmm.Compiled;
using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Stores;

/// <summary>
/// The papers' decoder: a beam of whole stores, with one latent state in each slot. A word's join waits for the next word,
/// so the beam holds only stores that can go on. It serves one thread at a time.
/// </summary>
internal sealed class StoreDecoder : IScratch
{
    private readonly ParserTables tables;
    private readonly Completions completions = new();
    private readonly Beam beam = new();
    private readonly Lookahead anyWord;
    private StoreStep? forked;

    public StoreDecoder(ParserTables tables, StoreModel model)
    {
        (this.tables, Model) = (tables, model);
        anyWord = new Lookahead(model, AnyWordOf(tables.Tags));
    }

    public StoreModel Model { get; }

    public static InputException Refusal(string cause) => new("store decoder", 0, cause);

    public static InputException NeedsFactored() => Refusal(
        "it parses, measures and predicts, and no more. Several trees, segmenting, scoring and lattices need the factored "
        + "decoder, and so a model that is not counted");

    /// <summary>The beam at one more word, or null if no store takes it.</summary>
    public StoreStep? Read(StoreStep? previous, Token token, Word word, int width)
    {
        var read = new ReadWord(token, word, Emissions(word));
        var stores = Expand(previous, new Lookahead(Model, read.Emissions), width, out double[] shares);
        double kept = 0, best = 0;
        foreach (var store in stores)
            (kept, best) = (kept + store.Score, Math.Max(best, store.Weight.Best * (store.Score / store.Weight.Sum)));

        // Each of the two weights is kept near 1 by its own factor, so neither underflows however long the sentence is.
        var scale = new Weight((float)(1 / kept), (float)(1 / best));
        if (!float.IsNormal(scale.Sum) || !float.IsNormal(scale.Best))
            return null;
        foreach (var store in stores)
            (store.Weight, store.Next) = (store.Weight * scale, read);
        double probability = shares.Sum() is var all && all > kept ? all : kept;
        return new StoreStep(read, stores, Math.Min(1, probability), (previous?.LogKept ?? 0) + Math.Log2(kept));
    }

    /// <summary>The stores that await any word at all, and the weight of each <see cref="Operation"/> at each depth.</summary>
    public Hypothesis[] Pending(StoreStep? last, int width, out double[] shares) => Expand(last, anyWord, width, out shares);

    /// <summary>The same together with the empty store of a whole sentence, which joins the discourse above it.</summary>
    public Hypothesis[] Between(StoreStep last, int width, out double[] shares)
    {
        var pending = Pending(last, width, out shares);
        if (End(last) is not { } whole)
            return pending;
        shares[Operations.Index(0, whole.Move.Forks, joins: true)] = whole.Score;
        return [.. pending, whole];
    }

    /// <summary>The probability that the next word has one of the tags that a given word can have.</summary>
    public double TagProbability(StoreStep? last, ReadWord word)
    {
        Expand(last, new Lookahead(Model, AnyWordOf(word.Emissions.Select(emission => emission.Tag))), 0, out double[] shares);
        return shares.Sum();
    }

    /// <summary>The empty store of the words as a whole sentence, scored with the probability that it ends here.</summary>
    public Hypothesis? End(StoreStep last)
    {
        (Weight Weight, Hypothesis? Back, Move Move) all = default;
        foreach (ref readonly var complete in Fork(last))
        {
            if (complete.Above.Depth > 0 || Model.End(complete) is not ({ Sum: > 0 } weight, int unaryParent))
                continue;
            weight *= complete.Weight;
            if (all.Back is null || weight.Best > all.Weight.Best)
                (all.Back, all.Move) = (complete.From, complete.Then(unaryParent, joins: true, Move.None, Move.None));
            all.Weight += weight;
        }

        return all.Weight.Sum > 0 ? new(default, all.Weight, all.Back, all.Move) { Score = Math.Min(1, all.Weight.Sum) } : null;
    }

    public Emission[] Emissions(Word word)
    {
        var entries = tables.Lexicon.Entries(word);
        var emissions = new Emission[entries.Length];
        for (int index = 0; index < entries.Length; index++)
        {
            int tag = tables.Lexicon.ProfileTags[entries[index].Profile];
            tables.Grammar(0).Emission<Lanes128>(entries[index], tag, word.Casing).Store(out StateVector weights);
            emissions[index] = new Emission(tag, weights);
        }

        return emissions;
    }

    private Emission[] AnyWordOf(IEnumerable<int> tags) => [.. tags.Select(tag => new Emission(tag, Model.Emitting(tag)))];

    /// <summary>Makes the last word's two decisions. The shares count every way on, whether the beam keeps it or not.</summary>
    private Hypothesis[] Expand(StoreStep? last, Lookahead next, int width, out double[] shares)
    {
        shares = new double[(Model.Depth + 2) * Operations.Count];
        if (last is null)
        {
            shares[0] = next[0, ParserTables.Root];
            return [new Hypothesis(default, Weight.One, null, default) { Score = next[0, ParserTables.Root] }];
        }

        beam.Open(width);
        foreach (ref readonly var complete in Fork(last))
        {
            var (joining, apart) = Model.Weigh(complete, next);
            float weight = complete.Weight.Sum;
            shares[Operations.Index(complete.Above.Depth, complete.Forks, joins: true)] += weight * joining;
            shares[Operations.Index(complete.Above.Depth + 1, complete.Forks, joins: false)] += weight * apart;
            if (width > 0 && weight * (joining + apart) > beam.Threshold)
                Model.Join(complete, next, beam);
        }

        return beam.Close();
    }

    /// <summary>A step is often asked several things in a row, so its completions are kept.</summary>
    private ReadOnlySpan<Completion> Fork(StoreStep step)
    {
        if (!ReferenceEquals(step, forked))
        {
            completions.Clear();
            Model.Fork(step.Stores, step.Word, completions);
            forked = step;
        }

        return completions.Span;
    }
}
