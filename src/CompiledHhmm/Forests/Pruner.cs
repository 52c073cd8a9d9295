using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Forests;

/// <summary>
/// Walks back from the end of the sentence, shares its probability out along the links, and lists the rules that get
/// enough. An item does not know where its awaited sign will end, so it receives a share for each end apart.
/// </summary>
internal sealed class Pruner
{
    private readonly List<int> itemStarts = [];
    private Buffer<int> firstClaims = new();
    private Buffer<Claim> claims = new();
    private Buffer<float> signShares = new();
    private Buffer<long> kept = new();
    private float least;

    /// <summary>The keys of the <see cref="PlacedRule"/>s, sorted, with repeats.</summary>
    public ReadOnlySpan<long> Prune(List<Column> columns, int length, float threshold)
    {
        least = threshold;
        itemStarts.Clear();
        firstClaims.Clear();
        claims.Clear();
        kept.Clear();
        for (int position = 0; position < length; position++)
        {
            itemStarts.Add(firstClaims.Count);
            firstClaims.Append(columns[position].Items.Count).Fill(Column.None);
        }

        ResetSigns(columns[length - 1]);
        signShares[columns[length - 1].FindRoot()] = 1;
        for (int position = length - 1; position > 0; position--)
        {
            Column column = columns[position], previous = columns[position - 1];
            for (int sign = 0; sign < column.Signs.Count; sign++)
            {
                if (signShares[sign] > 0)
                    Distribute(column, previous, column.Signs[sign].FirstLink, position + 1, signShares[sign]);
            }

            // Lowered items come last, and claim on the items before them.
            ResetSigns(previous);
            for (int item = column.Items.Count - 1; item >= 0; item--)
            {
                for (int claim = firstClaims[itemStarts[position] + item]; claim != Column.None; claim = claims[claim].Next)
                    Distribute(column, previous, column.Items[item].FirstLink, claims[claim].End, claims[claim].Share);
            }
        }

        kept.Span.Sort();
        return kept.Span;
    }

    private void ResetSigns(Column column)
    {
        signShares.Clear();
        signShares.Append(column.Signs.Count).Clear();
    }

    /// <summary>
    /// The best link is always followed, so every kept node has a derivation. It gains what the dropped ones lose.
    /// </summary>
    private void Distribute(Column column, Column previous, int firstLink, int end, float share)
    {
        float total = 0, best = 0, followed = 0;
        for (int link = firstLink; link != Column.None; link = column.Links[link].Next)
            (total, best) = (total + column.Links[link].Weight, Math.Max(best, column.Links[link].Weight));
        float threshold = Math.Min(best, least * total / share);
        for (int link = firstLink; link != Column.None; link = column.Links[link].Next)
            followed += column.Links[link].Weight >= threshold ? column.Links[link].Weight : 0;

        for (int index = firstLink; index != Column.None; index = column.Links[index].Next)
        {
            var link = column.Links[index];
            if (link.Weight < threshold)
                continue;
            float part = Math.Max(share * (link.Weight / followed), 1e-30f);
            int source = column.Position;
            if (link.Sign != Column.None)
            {
                source = previous.Signs[link.Sign].Origin.Position;
                signShares[link.Sign] += part;
                kept.Add(new PlacedRule(link.Rule, source, column.Position, end).Key);
            }

            if (link.Item != Column.None)
                AddClaim(ref firstClaims[itemStarts[source] + link.Item], end, part);
        }
    }

    private void AddClaim(ref int first, int end, float share)
    {
        int claim = first;
        while (claim != Column.None && claims[claim].End != end)
            claim = claims[claim].Next;
        if (claim == Column.None)
            first = claims.Add(new Claim(first, end, share));
        else
            claims[claim].Share += share;
    }

    /// <summary>An item's share of the sentence for one end of its awaited sign.</summary>
    private record struct Claim(int Next, int End, float Share);
}
