using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>
/// Reads probabilities off columns. The decoder only needs weights that are good enough to prune by; these are exact
/// for the items that it kept.
/// </summary>
internal abstract class Observer
{
    /// <summary>The weight of a column's items followed by its word, and followed by any tag that the word can have.</summary>
    public abstract (double Word, double Tags) Weigh(Column column);

    /// <summary>For each category, the weight with which it is the next word's tag.</summary>
    public abstract double[] NextTags(Column pending);

    /// <summary>Gives the weight of each form and casing as the next word.</summary>
    public abstract void NextWords(Column pending, Action<Word, double> found);

    /// <summary>Adds up the weights of the four operations by the depth that they lead to.</summary>
    public abstract void CountOperations(Column last, Column pending, Span<double> weights);

    /// <summary>Lists the stores that weigh more than <paramref name="least"/>, with their latent states summed out.</summary>
    public abstract ReadOnlySpan<StoreWeight> Stores(Column pending, float least);
}

internal sealed class Observer<TCode, TLanes>(ParserTables tables, TCode code) : Observer
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Transitions transitions = tables.Transitions;
    private readonly GrammarWeights grammar = tables.Grammar(0);
    private readonly StoreSearch<TCode, TLanes> stores = new(tables, code);
    private readonly VectorArray fork = tables.Transitions.Fork;

    public override (double Word, double Tags) Weigh(Column column)
    {
        double word = 0, tags = 0;
        foreach (var entry in tables.Lexicon.Entries(column.Word))
        {
            int tag = tables.Lexicon.ProfileTags[entry.Profile];
            var expected = Expect(column, tag);
            word += (expected * grammar.Emission<TLanes>(entry, tag, column.Word.Casing)).Sum();
            tags += expected.Dot(Emitting(tag));
        }

        return (word, tags);
    }

    public override double[] NextTags(Column pending) =>
        [.. ExpectAll(pending).Select((expected, tag) => expected.Dot(Emitting(tag)))];

    public override void NextWords(Column pending, Action<Word, double> found)
    {
        var expected = ExpectAll(pending);
        for (int form = 0; form < tables.Lexicon.Count; form++)
        {
            foreach (var casing in WordClass.CasingsOf(tables.Lexicon.Spelling(form)))
            {
                TLanes sum = default;
                foreach (var entry in tables.Lexicon.Entries(new Word(form, casing)))
                {
                    int tag = tables.Lexicon.ProfileTags[entry.Profile];
                    sum = TLanes.MultiplyAdd(expected[tag], grammar.Emission<TLanes>(entry, tag, casing), sum);
                }

                found(new Word(form, casing), sum.Sum());
            }
        }
    }

    public override void CountOperations(Column last, Column pending, Span<double> weights)
    {
        foreach (ref var item in pending.Items.Span)
        {
            for (int index = item.FirstPointer; index != Column.None; index = pending.BackPointers[index].Next)
            {
                var pointer = pending.BackPointers[index];
                ref var sign = ref last.Signs[pointer.Sign];
                bool joins = pointer.Item != Column.None;
                ref var above = ref joins
                    ? ref sign.Origin[sign.Origin.Items[pointer.Item].Vectors]
                    : ref sign.Origin.Context(item.Depth).From(transitions.Layout[item.Active].InContext);
                var below = grammar.Inside<TLanes>(pointer.Rule, last[sign.Vector], transitions.FitOf(item.Depth, item.Awaited));
                weights[Operations.Index(item.Depth, forks: sign.Depth == Sign.AnyDepth, joins)] += below.Dot(above);
            }
        }
    }

    public override ReadOnlySpan<StoreWeight> Stores(Column pending, float least) => stores.Find(pending, least);

    private ref StateVector Emitting(int tag) => ref transitions.Emitting[tag];

    private TLanes[] ExpectAll(Column column) =>
        [.. transitions.Layout.Select((layout, tag) => layout.InTags == CategoryLayout.Absent ? default : Expect(column, tag))];

    /// <summary>For each state of a tag, the forward weight with which it comes next: as an awaited sign, or by a fork.</summary>
    private TLanes Expect(Column column, int tag)
    {
        int offset = transitions.Layout[tag].InTags, width = tables.Sizes.TagVectors;
        var sum = column.Position == 0 ? TLanes.Load(transitions.Start[code.ContextVectors].From(offset)) : default;
        foreach (ref var item in column.Items.Span)
        {
            var awaited = transitions.Layout[item.Awaited];
            if (item.IsUnaryChild)
                continue;
            if (awaited.ProgenyRow != CategoryLayout.Absent)
            {
                ref var rows = ref fork[transitions.Row(item.Depth, item.Awaited) * width].From(offset);
                sum += LoopKernels<TLanes>.Mix(awaited.States, column[item.Vectors], rows, width);
            }
            else if (item.Awaited == tag)
            {
                sum += TLanes.Load(column[item.Vectors]);
            }
        }

        return sum;
    }
}
