using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>
/// Works out what a word means for each awaited state, and keeps that for recent words. Both tables are packed as
/// <see cref="CategoryLayout.InWord"/> says, after a mean for each category.
/// </summary>
internal sealed class WordCache<TCode, TLanes>(ParserTables tables, TCode code)
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    private const int MostVectors = 1 << 17;

    private readonly Transitions transitions = tables.Transitions;
    private readonly GrammarWeights grammar = tables.Grammar(0);
    private readonly int[] keys = new int[Slots(tables)];

    // A read of the last category's states runs up to one vector past its table.
    private readonly VectorArray vectors = new(Slots(tables) * (2 * code.WordVectors + 1));
    private int start;

    /// <summary>The weight with which the selected word begins each state, or is all of it.</summary>
    public ref StateVector First => ref vectors[start];

    /// <summary>The weight with which the selected word is all of each state.</summary>
    public ref StateVector Whole => ref vectors[start + code.WordVectors];

    public void Select(Word word)
    {
        int key = (word.Form + 1) * Casings.Count + (int)word.Casing + 1;
        int slot = (int)(((ulong)((uint)key * 2654435761u) * (ulong)keys.Length) >> 32);
        start = slot * (2 * code.WordVectors + 1);
        if (keys[slot] != key)
            Fill(word);
        keys[slot] = key;
    }

    private static int Slots(ParserTables tables) =>
        Math.Min(4 * Casings.Count * tables.Lexicon.Count, MostVectors / (2 * tables.Sizes.WordVectors + 1));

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
