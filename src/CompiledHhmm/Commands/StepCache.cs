using System.Numerics;
using System.Runtime.CompilerServices;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>
/// The automaton made deterministic, as far as sentences have needed it (Mohri 1997, <i>Finite-state transducers in language and
/// speech processing</i>). A state is the stores that run side by side, with their costs above the best. A weighted, recursive
/// grammar can have endlessly many, so they are found at run time and kept up to a limit. Threads read it without a lock.
/// </summary>
internal sealed class StepCache
{
    /// <summary>The stores, moves and table cells that it may hold, which take a few megabytes.</summary>
    private const int MostSize = 200_000;

    /// <summary>The shape of a piece whose classes end too far away, or in too many places, for one number.</summary>
    public const ulong TooLarge = ulong.MaxValue;

    private readonly Dictionary<CachedState, CachedState> states = [];
    private int size;

    public CachedState Start { get; } = new([default]);

    /// <summary>
    /// All that a step depends on besides its state and its word: how the piece stands in its sentence, and where each class that
    /// the state awaits can end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ShapeOf(Sentence sentence, int position, ulong slots)
    {
        if (position == sentence.Count)
            return 0;
        ref var piece = ref sentence.Pieces[position];
        ulong shape = (piece.IsMark ? 1u : 0) | (piece.Continues ? 2u : 0) | (uint)Math.Max(0, piece.SkipEnd - position) << 2;
        return slots == 0 ? shape : WithEnds(shape | 1 << 12, sentence, position, slots);
    }

    /// <summary>Walks back along one of the derivations that a sentence's path ends in.</summary>
    public static void Derive(Transition[] path, int count, int index, Derivation derivation, int[] steps)
    {
        for (int position = count, end = count + 1; position >= 0; position--)
        {
            ref var move = ref path[position].Moves[index];
            if (move.Fork != Move.Carried)
            {
                derivation.Unwind(in move, position, end, steps);
                end = position;
            }

            index = move.From;
        }
    }

    public static long CostOf(Transition[] path, int count, int index)
    {
        long cost = path[count].Target.Stores[index].Cost;
        for (int position = 0; position <= count; position++)
            cost += path[position].Cost;
        return cost;
    }

    /// <summary>Whether every step of a sentence is known. If so, it gives them, and the number of derivations.</summary>
    public bool Follow(Sentence sentence, Transition[] path, out int found)
    {
        var state = Start;
        found = 0;
        for (int position = 0; position <= sentence.Count && state.Stores.Length > 0; position++)
        {
            int word = position < sentence.Count ? sentence.Pieces[position].Word : Search.End;
            var step = state.First(word);
            for (ulong slots = 0, shape = ShapeOf(sentence, position, slots); step is not null; step = step.Next)
            {
                if (step.Word == word && step.Slots != slots)
                    shape = ShapeOf(sentence, position, slots = step.Slots);
                if (step.Word == word && step.Shape == shape)
                    break;
            }

            if (step is null)
                return false;
            path[position] = step;
            state = step.Target;
        }

        found = state.Stores.Length;
        return true;
    }

    /// <summary>Starts to note the steps of a run, unless the cache is full.</summary>
    public StepRecorder? Record(Search search) => size < MostSize ? new StepRecorder(this, search) : null;

    /// <summary>Adds a step, unless it is there already, and returns the state that it leads to.</summary>
    public CachedState Add(CachedState source, Transition step)
    {
        lock (states)
        {
            for (var known = source.First(step.Word); known is not null; known = known.Next)
            {
                if ((known.Word, known.Slots, known.Shape) == (step.Word, step.Slots, step.Shape))
                    return known.Target;
            }

            if (states.TryAdd(step.Target, step.Target))
                size += CachedState.Buckets + step.Target.Stores.Length;
            size += 2 + step.Moves.Length;
            source.Add(step with { Target = states[step.Target] });
            return states[step.Target];
        }
    }

    private static ulong WithEnds(ulong shape, Sentence sentence, int position, ulong slots)
    {
        for (; slots != 0; slots &= slots - 1)
        {
            // Each end takes four bits, and a 0 parts one class from the next. The last bit stands for all later classes.
            int slot = BitOperations.TrailingZeroCount(slots), end = sentence.Count + 1;
            do
            {
                end = end == position + 1 ? position : Slots.Longest(sentence, slot, position, end - 1);
                if (slot == 63 || end - position > 15 || shape >> 59 != 0)
                    return TooLarge;
                shape = shape << 4 | (uint)(end - position);
            }
            while (end > position);
        }

        return shape;
    }
}
