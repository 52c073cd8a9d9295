using CompiledHhmm.Decoding;
using CompiledHhmm.Incremental;

namespace CompiledHhmm.Semantics.Categorial;

/// <summary>Reads the load of fillers and gaps off the decoder's columns.</summary>
internal sealed class GapObserver(Parser parser, CategorialGrammar grammar, Preset preset)
{
    private readonly float beam = parser.ReadingBeam(preset);

    public GapLoad[] Measure(Token[] sentence, CancellationToken cancellation) => parser.WithReader(sentence, (reader, tokens) =>
    {
        var loads = new GapLoad[tokens.Length];
        Step? last = null;
        for (int index = 0; index < tokens.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (token, word) = (tokens[index], parser.Engine.Tables.Lexicon.Find(tokens[index].Text));
            var step = reader.Read(last, token, word, beam) ?? reader.Retry(last, token, word, beam, cancellation);

            // The parser passes over an impossible word, which leaves the store as it was.
            loads[index] = step is null ? new(0, index > 0 ? loads[index - 1].Storage : 0, 0) : Observe(reader, step);
            last = step ?? last;
        }

        return loads;
    });

    private GapLoad Observe(Reader reader, Step step)
    {
        // An awaited sign's gap is open, unless the next active sign has taken it over and found it.
        var stores = reader.Stores(step, beam, out var pending, out double mass);
        double storage = 0;
        foreach (var store in stores)
            storage += store.Weight / mass * store.Resolve(pending).Sum(item => Gaps(item.Awaited) - Gaps(item.Active));

        var column = step.Column;
        double total = column.Ended(parser.Engine.Tables), creation = 0;
        double integration = total > 0 ? total * FilledBy(column, column.Signs[column.FindRoot()]) : 0;
        foreach (var join in pending.Links.Span)
        {
            var sign = column.Signs[join.Sign];
            total += join.Weight;
            creation += grammar.IntroducesFiller(join.Rule) ? join.Weight : 0;
            integration += join.Weight * (FilledBy(column, sign) + FilledByLowering(sign.Origin, join.Item));
        }

        return total > 0 ? new GapLoad(creation / total, storage, integration / total) : new GapLoad(0, storage, 0);
    }

    /// <summary>No word has a gap, so a gap rule applies where a word is a sign with one, or a sign is raised to one.</summary>
    private double FilledBy(Column column, Sign sign) => sign.FirstLink == Column.None
        ? Gaps(sign.Category)
        : Mean(column, sign.FirstLink, item => Gaps(item.Awaited) + Math.Max(0, Gaps(sign.Category) - Gaps(item.Active)));

    /// <summary>A gap rule also applies where the sign that is joined had lost its gap to a unary rule.</summary>
    private double FilledByLowering(Column column, int joined) =>
        joined != Column.None && column.Items[joined] is { IsUnaryChild: true } lowered
            ? Mean(column, lowered.FirstLink, item => Math.Max(0, Gaps(item.Awaited) - Gaps(lowered.Awaited)))
            : 0;

    /// <summary>The weighted mean over the items that a list of links comes from.</summary>
    private static double Mean(Column column, int firstLink, Func<Item, int> value)
    {
        double sum = 0, total = 0;
        for (int index = firstLink; index != Column.None; index = column.Links[index].Next)
        {
            var link = column.Links[index];
            (sum, total) = (sum + (link.Weight * value(column.Items[link.Item])), total + link.Weight);
        }

        return total > 0 ? sum / total : 0;
    }

    private int Gaps(int category) => grammar.HasGap(category) ? 1 : 0;
}
