using CompiledHhmm.Contract;
using CompiledHhmm.Forests;
using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Stores;

/// <summary>The side of a parser that decodes with stores. All threads share it.</summary>
/// <param name="tables">The grammar.</param>
/// <param name="createModel">Makes its transitions, for one thread.</param>
/// <param name="width">The most stores in the beam, if the preset is not to decide.</param>
internal sealed class StoreParser(ParserTables tables, Func<StoreModel> createModel, int? width)
{
    public ParserTables Tables => tables;

    public Pool<StoreDecoder> Decoders { get; } = new(() => new StoreDecoder(tables, createModel()));

    public Symbols Symbols => field ??= new Symbols(tables);

    public static int WidthOf(SearchSettings search) =>
        search.Beam > 0 ? (int)Math.Min(StoreBeams.MaxWidth, Math.Round(1 / search.Beam)) : Beam.Unlimited;

    /// <summary>A counted model's presets are meant for this decoder. Those of other models are not.</summary>
    public SearchSettings Search(int preset) =>
        width is { } stores ? StoreBeams.Of(stores) : Tables.IsCounted ? Tables.Presets[preset] : StoreBeams.Presets[preset];

    /// <summary>The best derivation's tree, and the base-2 log of the sentence's probability over all that were kept.</summary>
    public (Tree Tree, double LogProbability) Parse(Token[] tokens, int width, CancellationToken cancellation) =>
        Decoders.Use(decoder => Parse(decoder, tokens, width, cancellation));

    private (Tree, double) Parse(StoreDecoder decoder, Token[] tokens, int width, CancellationToken cancellation)
    {
        var words = Array.ConvertAll(tokens, token => Tables.Lexicon.Find(token.Text));
        if (Capitals.AreThroughout(words))
            Capitals.Ignore(words);

        var pieces = new TreeBuilder(Tables);
        for (int start = 0, end; start < tokens.Length; start = end)
        {
            StoreStep? last = null;
            for (end = start; end < tokens.Length && Read(last, end) is { } next; end++)
                last = next;
            if (last is not null && end - start == tokens.Length && decoder.End(last) is { } whole)
                return (MoveReplay.Closed(Tables, whole.History()), last.LogKept + Math.Log2(whole.Score));

            // At a dead end the likeliest store is closed as it stands, and another sentence begins.
            var best = last is null ? null : decoder.Between(last, width, out _).MaxBy(store => store.Score);
            if (best is not null && MoveReplay.Closed(Tables, best.History()) is { Token: null } root)
            {
                pieces.AddPieces(root);
                continue;
            }

            for (end = Math.Max(end, start + 1); start < end; start++)
                pieces.AddUnparsed(tokens[start], words[start]);
        }

        return (pieces.TakeRooted(), double.NegativeInfinity);

        StoreStep? Read(StoreStep? last, int index)
        {
            cancellation.ThrowIfCancellationRequested();
            return decoder.Read(last, tokens[index], words[index], width);
        }
    }
}
