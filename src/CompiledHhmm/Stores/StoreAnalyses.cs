using CompiledHhmm.Compiled;
using CompiledHhmm.Incremental;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Stores;

/// <summary>The store decoder's beam at a step, and at the step before. They are null until there are such words.</summary>
internal sealed class StoreAnalyses(StoreParser parser, int width, StoreStep? before = null, StoreStep? step = null) : Analyses
{
    public override double Probability => step!.Probability;

    public override double TagProbability =>
        parser.Decoders.Use(decoder => decoder.TagProbability(before, step!.Word)) is var tags && tags > Probability
            ? Math.Min(1, tags)
            : Probability;

    public override double EndProbability => step is null ? 0 : parser.Decoders.Use(decoder => decoder.End(step))?.Score ?? 0;

    private ParserTables Tables => parser.Tables;

    /// <summary>The width is what an experiment varies, so a dead end does not widen it.</summary>
    public override (Analyses? Next, bool IsWidened) Read(Token token, Word word, CancellationToken cancellation) =>
        parser.Decoders.Use(decoder => decoder.Read(step, token, word, width)) is { } next
            ? (new StoreAnalyses(parser, width, step, next), false)
            : (null, true);

    public override StoreStatistics? Statistics()
    {
        if (step is null)
            return null;
        var stores = Ranked(int.MaxValue, out double[] weights);
        double total = Math.Max(weights.Sum(), double.Epsilon);
        double[] shares = [.. weights.Take((Tables.Sizes.Depth + 1) * Operations.Count).Select(weight => weight / total)];
        return new StoreStatistics(
            stores.Sum(store => store.Probability * Math.Log2(1 / store.Probability)),
            shares.Select((share, index) => index / Operations.Count * share).Sum(),
            shares);
    }

    public override Store[]? Stores(int count) => step is null
        ? null
        : Array.ConvertAll(Ranked(count, out _), store => new Store(Named(store.Heaviest), store.Probability));

    public override (double Probability, IncompleteSign[][] Signs)[] Histories(int count) => step is null
        ? []
        : Array.ConvertAll(Ranked(count, out _), store => (store.Probability, History(store.Heaviest).Reverse().ToArray()));

    public override Tree? PartialTree() =>
        step is not null && Ranked(1, out _) is [var best] ? MoveReplay.Partial(Tables, best.Heaviest.History()) : null;

    public override double[] NextTags() => parser.Decoders.Use(decoder => AnyWord(decoder, Expected(decoder)));

    public override double NextWords(Action<Word, double> found) => parser.Decoders.Use(decoder =>
    {
        var expected = Expected(decoder);
        for (int form = 0; form < Tables.Lexicon.Count; form++)
        {
            foreach (var casing in WordClass.CasingsOf(Tables.Lexicon.Spelling(form)))
                found(new(form, casing), decoder.Emissions(new(form, casing)).Sum(tag => expected[tag.Tag].Dot(tag.Weights)));
        }

        return AnyWord(decoder, expected).Sum();
    });

    private static double[] AnyWord(StoreDecoder decoder, Lanes128[] expected) =>
        [.. expected.Select((weights, tag) => weights.Dot(decoder.Model.Emitting(tag)))];

    /// <summary>For each state of each tag, the weight with which it comes next.</summary>
    private Lanes128[] Expected(StoreDecoder decoder)
    {
        var expected = new Lanes128[Tables.CategoryNames.Length];
        foreach (var alike in decoder.Pending(step, width, out _).GroupBy(each => (each.Store.Depth, each.Store.Awaited)))
        {
            var weight = Lanes128.Broadcast(alike.Sum(each => each.Weight.Sum));
            foreach (int tag in Tables.Tags)
                expected[tag] += weight * decoder.Model.Expect(alike.Key.Depth, alike.Key.Awaited, tag);
        }

        return expected;
    }

    /// <summary>The likeliest stores with their latent states summed out, and the weight of each operation.</summary>
    private (double Probability, Hypothesis Heaviest)[] Ranked(int count, out double[] operations)
    {
        (var stores, operations) = parser.Decoders.Use(decoder => (decoder.Between(step!, width, out double[] shares), shares));
        double total = stores.Sum(store => (double)store.Score);
        var groups = stores.GroupBy(store => parser.Symbols.CategoriesOf(store.Store)).Select(alike =>
            (Probability: Math.Min(1, alike.Sum(store => (double)store.Score) / total),
                Heaviest: alike.MaxBy(store => store.Score)!));
        return Best(groups, group => group.Probability, count);
    }

    private IEnumerable<IncompleteSign[]> History(Hypothesis last)
    {
        for (var store = last; store.Back is not null; store = store.Back)
            yield return Named(store);
    }

    private IncompleteSign[] Named(Hypothesis hypothesis)
    {
        var (store, names) = (parser.Symbols.CategoriesOf(hypothesis.Store), Tables.CategoryNames);
        return [.. Enumerable.Range(0, store.Depth)
            .Select(level => new IncompleteSign(names[store[level].Active], names[store[level].Awaited]))];
    }
}
