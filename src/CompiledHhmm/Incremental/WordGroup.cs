using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>
/// Many words as one event. Their emissions are summed and carried up the fork table once, so that asking whether one of them
/// comes next costs a dot product for each item, however many they are.
/// </summary>
internal sealed class WordGroup
{
    private readonly Transitions transitions;
    private readonly VectorArray emissions;
    private readonly float[] begins;
    private readonly float beginsSentence;

    /// <param name="tables">The grammar.</param>
    /// <param name="members">Each word, and the share of its probability that belongs to the group.</param>
    public WordGroup(ParserTables tables, IEnumerable<(Word Word, double Share)> members)
    {
        transitions = tables.Transitions;
        emissions = new VectorArray(transitions.Layout.Length);
        foreach (var (word, share) in members)
        {
            foreach (var entry in tables.Lexicon.Entries(word))
            {
                int tag = tables.Lexicon.ProfileTags[entry.Profile];
                var part = entry with { Weight = (float)(share * entry.Weight) };
                emissions[tag].Add(tables.Grammar(0).Emission<Lanes128>(part, tag, word.Casing));
            }
        }

        int width = tables.Sizes.TagVectors;
        beginsSentence = Emit(transitions.Start[tables.Sizes.ContextVectors]);
        begins = new float[tables.Sizes.Depth * tables.Sizes.ProgenyRows];
        for (int row = 0; row < begins.Length; row++)
            begins[row] = Emit(transitions.Fork[row * width]);
    }

    /// <summary>The weight with which a word of the group comes next, given the items that await any word.</summary>
    public double Weigh(Column pending)
    {
        double sum = pending.Position == 0 ? beginsSentence : 0;
        foreach (ref var item in pending.Items.Span)
        {
            if (item.IsUnaryChild)
                continue;
            var awaited = transitions.Layout[item.Awaited];
            ReadOnlySpan<float> weights = awaited.ProgenyRow == CategoryLayout.Absent
                ? emissions[item.Awaited]
                : begins.AsSpan(transitions.Row(item.Depth, item.Awaited));
            for (int state = 0; state < awaited.States; state++)
                sum += pending[item.Vectors][state] * weights[state];
        }

        return sum;
    }

    private float Emit(in StateVector tagWeights)
    {
        float sum = 0;
        for (int tag = 0; tag < emissions.Length; tag++)
        {
            if (transitions.Layout[tag].InTags is not CategoryLayout.Absent and var offset)
                sum += Lanes128.Load(emissions[tag]).Dot(tagWeights.From(offset));
        }

        return sum;
    }
}
