using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>
/// Works out what a word means for each awaited state. Both tables are packed as <see cref="CategoryLayout.InWord"/> says,
/// after a mean for each category.
/// </summary>
internal sealed class WordVectors<TCode, TLanes>(ParserTables tables, TCode code, WordCache cache)
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Transitions transitions = tables.Transitions;
    private readonly GrammarWeights grammar = tables.Grammar(0);
    private readonly VectorArray vectors = new(2 * code.WordVectors);

    /// <summary>The weight with which the selected word begins each state, or is all of it.</summary>
    public ref StateVector First => ref vectors[0];

    /// <summary>The weight with which the selected word is all of each state.</summary>
    public ref StateVector Whole => ref vectors[code.WordVectors];

    public void Select(Word word)
    {
        if (cache.TryGet(word, vectors.Span))
            return;
        Fill(word);
        cache.Put(word, vectors.Span);
    }

    /// <summary>The weight with which the selected word begins a sentence.</summary>
    public float AtStart(Word word)
    {
        float weight = First.Float(ParserTables.Root);
        if (float.IsNormal(weight))
            return weight;

        // That is the root's weight as a right child. Standing alone, it leaves its left children one more level.
        foreach (var entry in tables.Lexicon.Entries(word))
        {
            int tag = tables.Lexicon.ProfileTags[entry.Profile];
            ref var expected = ref transitions.Start[code.ContextVectors].From(transitions.Layout[tag].InTags);
            weight += grammar.Emission<TLanes>(entry, tag, word.Casing).Dot(expected);
        }

        return weight;
    }

    private void Fill(Word word)
    {
        LoopKernels<TLanes>.Clear(ref First, 2 * code.WordVectors);
        foreach (var entry in tables.Lexicon.Entries(word))
        {
            int tag = tables.Lexicon.ProfileTags[entry.Profile];
            var layout = transitions.Layout[tag];
            grammar.Emission<TLanes>(entry, tag, word.Casing).Store(out var emission);
            ref var rows = ref transitions.FirstWord[layout.InTags * code.FirstWordVectors];
            code.AddFirstWord<TLanes>((1u << layout.States) - 1, emission, rows, ref First);
            if (layout.ProgenyRow == CategoryLayout.Absent)
                First.From(layout.InWord).Add(TLanes.Load(emission));
            AddWhole(tag, TLanes.Load(emission));
            foreach (var (rule, parent, _) in transitions.UnaryParents[tag])
                AddWhole(parent, grammar.Inside<TLanes>(rule, emission));
        }
    }

    private void AddWhole(int category, TLanes inside)
    {
        Whole.From(transitions.Layout[category].InWord).Add(inside);
        Whole.Float(category) += inside.Dot(transitions.Priors[category]);
    }
}
