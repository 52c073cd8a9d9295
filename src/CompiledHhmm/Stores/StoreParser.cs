using System.Collections.Concurrent;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Forests;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Stores;

/// <summary>The side of a <see cref="Parser"/> that decodes with stores. All threads share it.</summary>
/// <param name="engine">The model.</param>
/// <param name="width">The most stores in the beam, if the preset is not to decide.</param>
internal sealed class StoreParser(Engine engine, int? width)
{
    private readonly ConcurrentBag<StoreDecoder> idle = [];

    public ParserTables Tables => engine.Tables;

    public static int WidthOf(SearchSettings search) =>
        search.Beam > 0 ? (int)Math.Min(StoreBeams.MaxWidth, Math.Round(1 / search.Beam)) : Beam.Unlimited;

    /// <summary>A counted model's presets are meant for this decoder. Those of other models are not.</summary>
    public SearchSettings Search(int preset) =>
        width is { } stores ? StoreBeams.Of(stores) : engine.IsCounted ? Tables.Presets[preset] : StoreBeams.Presets[preset];

    /// <summary>A decoder that throws is not put back, so no half-finished work is ever used again.</summary>
    public TResult WithDecoder<TResult>(Func<StoreDecoder, TResult> work)
    {
        var decoder = idle.TryTake(out var known) ? known : new StoreDecoder(Tables, engine.CreateStoreModel());
        var result = work(decoder);
        idle.Add(decoder);
        return result;
    }

    /// <summary>The best derivation's tree, and the base-2 log of the sentence's probability over all that were kept.</summary>
    public (Tree Tree, double LogProbability) Parse(Token[] tokens, int width, CancellationToken cancellation) =>
        WithDecoder(decoder => Parse(decoder, tokens, width, cancellation));

    private (Tree, double) Parse(StoreDecoder decoder, Token[] tokens, int width, CancellationToken cancellation)
    {
        var words = Array.ConvertAll(tokens, token => Tables.Lexicon.Find(token.Text));
        if (Capitals.AreThroughout(words))
            Capitals.Ignore(words, tokens);

        var trees = new TreeBuilder(Tables);
        List<Tree> pieces = [];
        for (int start = 0, end; start < tokens.Length; start = end)
        {
            StoreStep? last = null;
            for (end = start; end < tokens.Length && Read(last, end) is { } next; end++)
                last = next;
            if (last is not null && end - start == tokens.Length && decoder.End(last) is { } whole)
                return (DerivationBuilder.Closed(Tables, whole), last.LogKept + Math.Log2(whole.Score));

            // At a dead end the likeliest store is closed as it stands, and another sentence begins.
            if (last is not null && decoder.Between(last, width, out _).MaxBy(store => store.Score) is { } best)
                pieces.AddRange(DerivationBuilder.Closed(Tables, best) is { Token: null } root ? root.Children : [Tagged(start)]);
            else
                pieces.AddRange(Enumerable.Range(start, (end = Math.Max(end, start + 1)) - start).Select(Tagged));
        }

        return (trees.Root([.. pieces]), double.NegativeInfinity);

        StoreStep? Read(StoreStep? last, int index)
        {
            cancellation.ThrowIfCancellationRequested();
            return decoder.Read(last, tokens[index], words[index], width);
        }

        Tree Tagged(int index) => trees.Tagged(tokens[index], words[index]);
    }
}
