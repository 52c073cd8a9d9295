using System.Runtime.InteropServices;
using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Stores;

/// <summary>Gathers the stores that are offered for one word, merges equal ones, and keeps the likeliest.</summary>
internal sealed class Beam
{
    public const int Unlimited = int.MaxValue;

    /// <summary>Without pruning, stores multiply with each word. This many take a few hundred megabytes.</summary>
    private const int MostUnpruned = 1_000_000;

    private readonly Dictionary<Signs, int> known = [];

    /// <summary>The highest scores that stores came in with. Scores only grow, so their least is a safe threshold.</summary>
    private readonly PriorityQueue<int, float> leaders = new();
    private Buffer<Candidate> candidates = new();
    private int width;

    /// <summary>The score that an offer has to beat.</summary>
    public float Threshold { get; private set; }

    public void Open(int stores) => (width, Threshold) = (stores, 0);

    /// <summary>Offers the store that a move leads to from a complete sign.</summary>
    /// <param name="complete">The sign.</param>
    /// <param name="move">What becomes of it.</param>
    /// <param name="active">Unless the move joins, the new active symbol.</param>
    /// <param name="awaited">The new awaited symbol.</param>
    /// <param name="weight">The weight of the whole derivation.</param>
    /// <param name="score">Its sum, times the weight of the next word. It must beat <see cref="Threshold"/>.</param>
    public void Offer(in Completion complete, Move move, int active, int awaited, Weight weight, float score)
    {
        ref readonly var above = ref complete.Above;
        var store = move.Joins ? above.Pop().Push(above.Active, awaited) : above.Push(active, awaited);
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(known, store, out bool exists);
        if (!exists)
            index = Admit(store, score);

        ref var candidate = ref candidates[index];
        if (!exists || weight.Best > candidate.Weight.Best)
            (candidate.Back, candidate.Move) = (complete.From, move);
        candidate.Weight += weight;
        candidate.Score += score;
    }

    /// <summary>Empties the beam, and returns its likeliest stores, best first.</summary>
    public Hypothesis[] Close()
    {
        int[] order = new int[candidates.Count];
        float[] costs = new float[order.Length];
        for (int index = 0; index < order.Length; index++)
            (order[index], costs[index]) = (index, -candidates[index].Score);
        Array.Sort(costs, order);

        var kept = new Hypothesis[Math.Min(width, order.Length)];
        for (int rank = 0; rank < kept.Length; rank++)
        {
            ref var best = ref candidates[order[rank]];
            kept[rank] = new Hypothesis(best.Store, best.Weight, best.Back, best.Move) { Score = best.Score };
        }

        candidates.Span.Clear();
        candidates.Clear();
        known.Clear();
        leaders.Clear();
        return kept;
    }

    private int Admit(in Signs store, float score)
    {
        if (width == Unlimited)
        {
            if (candidates.Count == MostUnpruned)
                throw StoreDecoder.Refusal($"without pruning, a word has more than {MostUnpruned} stores: set a beam");
        }
        else if (leaders.Count < width)
        {
            leaders.Enqueue(0, score);
        }
        else
        {
            leaders.EnqueueDequeue(0, score);
            leaders.TryPeek(out _, out float last);
            Threshold = last;
        }

        return candidates.Add(new Candidate { Store = store });
    }

    private struct Candidate
    {
        public Signs Store;
        public Weight Weight;
        public float Score;
        public Hypothesis Back;
        public Move Move;
    }
}
