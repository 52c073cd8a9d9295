using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;
using CompiledHhmm.Spans;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Guiding;

/// <summary>
/// The left-to-right pass with the guide's probabilities in place of the grammar's. It makes the same items and signs as
/// <see cref="Decoder"/>, by the same rules and within the same depth, but each has one weight and no latent states.
/// </summary>
internal sealed class GuidedDecoder(ParserTables tables, Guide guide) : IColumnReader
{
    private readonly GuideTables outputs = tables.Guide;
    private readonly Transitions transitions = tables.Transitions;
    private readonly RuleIndex rules = tables.BinaryRules;

    /// <summary>For each word and depth, the weight of the items one level up that a new sign may begin below.</summary>
    private Buffer<StateVector> contexts = new();
    private Buffer<Awaited> awaited = new();
    private Buffer<Proposal> proposals = new();
    private float total;

    public bool Read(Column? previous, Word word, float beam, Column column)
    {
        column.Reset(previous, word, contexts: 0);
        contexts.Count = column.Position;
        ref var context = ref contexts.Append(1)[0];
        context = default;
        if (previous is null)
            context[1] = 1;
        else
            Join(previous, column, beam, ref context);
        Fork(column, context);
        return column.Signs.Count > 0;
    }

    private void Join(Column previous, Column column, float beam, ref StateVector context)
    {
        ListAwaited(column.Position);
        (proposals.Count, total) = (0, 0);
        for (int sign = 0; sign < previous.Signs.Count; sign++)
            Propose(previous, sign, beam);

        float kept = 0;
        foreach (ref var proposal in proposals.Span)
            kept += proposal.Merit > beam * total ? proposal.Weight : 0;
        foreach (ref var proposal in proposals.Span)
        {
            if (!(proposal.Merit > beam * total))
                continue;
            float weight = proposal.Weight / kept;
            ref var item = ref Find(column, previous.Signs[proposal.Place.Sign].Origin, proposal);
            item.Weight += weight;
            item.FirstPointer =
                column.BackPointers.Add(new(item.FirstPointer, proposal.Place.Upper, proposal.Place.Sign, proposal.Rule, weight));
            context[item.Depth + 1] += outputs.IsTag(item.Awaited) ? 0 : weight;
        }
    }

    /// <summary>The guide says only that a bare word is awaited, and that word's tags say which.</summary>
    private void ListAwaited(int word)
    {
        awaited.Clear();
        foreach (var (output, weight) in guide.Awaited[word - 1])
        {
            if (outputs.Awaited[output] != Decision.Tag)
            {
                awaited.Add(new Awaited(outputs.Awaited[output], weight));
                continue;
            }

            foreach (var tag in guide.Tags[word])
                awaited.Add(new Awaited(outputs.Tags[tag.Output], weight * tag.Weight));
        }
    }

    /// <summary>L-: the sign begins a new item. L+: it continues an item one level up that awaits its parent.</summary>
    private void Propose(Column previous, int index, float beam)
    {
        ref var sign = ref previous.Signs[index];
        ref readonly var backward = ref guide.Backward(previous.Position + 1);
        float mostBackward = Math.Max(backward[sign.Depth], backward[sign.Depth - 1]);
        foreach (var (output, probability) in guide.Joins[previous.Position])
        {
            float weight = sign.Mean * probability;
            if (!(weight * mostBackward > beam * total))
                break;
            ref var join = ref outputs.Joins[output];
            if (!join.IsRight)
            {
                if (join.Top != ParserTables.Root || sign.Origin.Position == 0)
                {
                    Propose(
                        new(index, Column.None, sign.Depth, join.Top),
                        weight, backward[sign.Depth], join.Bottom, sign.Category, beam);
                }
                continue;
            }

            int depth = sign.Depth - 1;
            for (int upper = sign.Origin.FirstItem(depth, join.Top); upper != Column.None; upper = sign.Origin.Items[upper].Next)
            {
                ref var item = ref sign.Origin.Items[upper];
                float share = item.Weight / contexts[sign.Origin.Position][sign.Depth];
                Propose(new(index, upper, depth, item.Active), weight * share, backward[depth], join.Bottom, sign.Category, beam);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Propose(Attachment place, float weight, float backward, int parent, int left, float beam)
    {
        foreach (var (right, probability) in awaited.Span)
        {
            float merit = weight * probability * backward;
            if (merit > beam * total && rules.Find(parent, left, right) is not RuleIndex.None and var rule)
            {
                proposals.Add(new Proposal(place, rule, right, weight * probability, merit));
                total += merit;
            }
        }
    }

    private static ref Item Find(Column column, Column source, in Proposal proposal)
    {
        var origin = proposal.Place.Upper == Column.None ? source : source.Items[proposal.Place.Upper].Origin;
        ref int first = ref column.FirstItem(proposal.Place.Depth, proposal.Awaited);
        for (int index = first; index != Column.None; index = column.Items[index].Next)
        {
            ref var item = ref column.Items[index];
            if (item.Origin == origin && item.Active == proposal.Place.Active)
                return ref item;
        }

        first = column.Items.Add(new Item
        {
            Origin = origin,
            Depth = proposal.Place.Depth,
            Active = proposal.Place.Active,
            Awaited = proposal.Awaited,
            Next = first,
            FirstPointer = Column.None,
        });
        return ref column.Items[first];
    }

    /// <summary>F-: the word completes an item. F+: it is a sign of its own, one level down.</summary>
    private void Fork(Column column, in StateVector context)
    {
        var tags = guide.Tags[column.Position];
        foreach (var (output, probability) in guide.Forks[column.Position])
        {
            var fork = outputs.Forks[output];
            if (fork is { IsRight: false, Top: Decision.Tag })
            {
                foreach (var tag in tags)
                    Begin(column, context, outputs.Tags[tag.Output], probability * tag.Weight);
                continue;
            }

            // An item that awaits a tag has already counted that tag's weight.
            float weight = probability * (fork.Top == Decision.Tag ? 1 : WeightBelow(fork.Top, tags));
            if (!fork.IsRight)
                Begin(column, context, fork.Top, weight);
            for (int index = 0; fork.IsRight && index < column.Items.Count; index++)
            {
                ref var item = ref column.Items[index];
                if (fork.Top == (outputs.IsTag(item.Awaited) ? Decision.Tag : item.Awaited))
                    Add(column, item.Origin, item.Depth, item.Active, item.Weight * weight, index);
            }
        }
    }

    private float WeightBelow(int parent, ReadOnlySpan<LikelyOutput> tags)
    {
        float weight = 0;
        foreach (var tag in tags)
            weight += transitions.Between(outputs.Tags[tag.Output], parent).IsEmpty ? 0 : tag.Weight;
        return weight;
    }

    private void Begin(Column column, in StateVector context, int category, float weight)
    {
        for (int depth = 1; depth <= tables.Sizes.Depth + 1; depth++)
        {
            if (context[depth] > 0)
                Add(column, column, depth, category, context[depth] * weight, Column.None);
        }
    }

    /// <summary>The root is complete at the last word, and nothing else is.</summary>
    private void Add(Column column, Column origin, int depth, int category, float weight, int item)
    {
        if (!float.IsNormal(weight) || (category == ParserTables.Root) != (column.Position == guide.Length - 1))
            return;
        int index = 0;
        while (index < column.Signs.Count && column.Signs[index] is var other
            && (other.Category != category || other.Origin != origin || other.Depth != depth))
        {
            index++;
        }

        if (index == column.Signs.Count)
            column.Signs.Add(new Sign { Origin = origin, Depth = depth, Category = category, FirstPointer = Column.None });
        ref var sign = ref column.Signs[index];
        sign.Mean += weight;
        if (item != Column.None)
            sign.FirstPointer = column.BackPointers.Add(new(sign.FirstPointer, item, Column.None, Column.None, weight));
    }

    private readonly record struct Awaited(int Category, float Weight);

    /// <summary>A complete sign, the item that it continues if any, and the depth and active sign of what they make.</summary>
    private readonly record struct Attachment(int Sign, int Upper, int Depth, int Active);

    /// <summary>A possible join. Its figure of merit is its weight times the backward weight of its depth.</summary>
    private readonly record struct Proposal(Attachment Place, int Rule, int Awaited, float Weight, float Merit);
}
