using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>
/// Runs a generated automaton over a sentence. A state is a store of signs, packed into one number, whose top sign is complete.
/// For each word, the generated code makes one join (<see cref="Attach"/> or <see cref="Project"/>) and one fork
/// (<see cref="Complete(int, double)"/> or <see cref="Fork(int, double, int)"/>). Where it makes several, the stores run side by
/// side, and of two paths to one store the cheaper is kept. A cost is in bits, and a step is a row of the table of steps.
/// </summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1001", Justification = "To dispose of the derivation only gives this search back to its thread.")]
public sealed class Search
{
    /// <summary>Past these, the chart is the faster way.</summary>
    private const int MostStores = 64, MostNodes = 8192;

    private const int End = -2, Skipped = -1, StepWidth = 4;

    [ThreadStatic]
    private static Search? idle;

    internal readonly Sentence Sentence = new();
    internal readonly Derivation Derivation;

    /// <summary>For each number of pieces read, the last of the nodes there. The nodes after the last piece are whole sentences.</summary>
    private readonly int[] lastNodes = new int[Sentence.MostPieces + 2];
    private readonly int[] pendingJoins = new int[Sentence.MostPieces + 2];
    private Node[] nodes = new Node[64];
    private CommandGrammar grammar = null!;
    private int nodeCount, bits, position, from, join;
    private ulong fromStore, store, signMask, fullStore;
    private double fromCost, cost;
    private bool keepsAll, isOverrun;

    /// <summary>The class that was last looked for at this word, and where its longest stretch ends.</summary>
    private int lastSlot, lastSlotEnd;

    private Search() => Derivation = new Derivation(this, Sentence);

    /// <summary>The number of the next word in the grammar. It is negative for any other word, and at the end.</summary>
    public int Word { get; private set; }

    /// <summary>The complete sign on top of the store, or 0 before the first word.</summary>
    public int Sign => (int)(fromStore & signMask);

    /// <summary>Whether the top sign may become part of a larger one. Below the last depth stands only a single word.</summary>
    public bool CanProject => fromStore < fullStore;

    /// <summary>The number of sentences that the last run found. It is at most 1, unless the run kept all.</summary>
    internal int Found { get; private set; }

    /// <summary>Join, L+: the top sign is the first child of what the sign above awaits.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public Search Attach(int step, double cost)
    {
        store = fromStore >> bits;
        this.cost = fromCost + cost;
        join = 2 * step + 1;
        return this;
    }

    /// <summary>Join, L-: the top sign is the first child of a new sign, which takes its place.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    /// <param name="sign">The new sign.</param>
    public Search Project(int step, double cost, int sign)
    {
        store = fromStore & ~signMask | (uint)sign;
        this.cost = fromCost + cost;
        join = 2 * step;
        return this;
    }

    /// <summary>The top sign is a whole sentence, if no word follows.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public void Accept(int step, double cost)
    {
        if (Word == End)
            Attach(step, cost).Add(0, this.cost, Skipped, Derivation.NoSlot, position + 1);
    }

    /// <summary>Fork, F-: the word is all that the top sign awaits.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public void Complete(int step, double cost) => Add(store, this.cost + cost, 2 * step, Derivation.NoSlot, position + 1);

    /// <summary>Fork, F+: the word is a complete sign, one level down.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    /// <param name="sign">The sign.</param>
    public void Fork(int step, double cost, int sign) =>
        Add(store << bits | (uint)sign, this.cost + cost, 2 * step + 1, Derivation.NoSlot, position + 1);

    /// <summary>Fork, F-, for each stretch of words that an open class takes.</summary>
    /// <param name="slot">The class.</param>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public void CompleteClass(int slot, int step, double cost) => AddStretches(store, this.cost + cost, 2 * step, slot);

    /// <summary>Fork, F+, for each stretch of words that an open class takes.</summary>
    /// <param name="slot">The class.</param>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    /// <param name="sign">The sign.</param>
    public void ForkClass(int slot, int step, double cost, int sign) =>
        AddStretches(store << bits | (uint)sign, this.cost + cost, 2 * step + 1, slot);

    /// <summary>The thread's own search, on a new sentence. An app's class may parse while it is in use, so it is taken away.</summary>
    internal static Search Rent(ReadOnlySpan<char> text, CommandGrammar grammar)
    {
        var search = idle ?? new Search();
        idle = null;
        if (search.grammar != grammar)
        {
            search.grammar = grammar;
            search.bits = 64 / (grammar.Depth + 1);
            search.signMask = (1UL << search.bits) - 1;
            search.fullStore = 1UL << search.bits * grammar.Depth;
        }

        search.Sentence.Read(text, grammar);
        return search;
    }

    internal static void Return(Search search) => idle = search;

    /// <summary>Whether the automaton accepts the sentence, or null if it has too many stores to tell.</summary>
    /// <param name="keepsAll">Whether paths to one store are kept apart, so that every derivation is found.</param>
    internal bool? Run(bool keepsAll)
    {
        int count = Sentence.Count;
        for (int index = 0; index <= count + 1; index++)
            lastNodes[index] = 0;
        this.keepsAll = keepsAll;
        isOverrun = false;

        // Node 0 stands for none, and node 1 is the empty store.
        nodeCount = 2;
        lastNodes[0] = 1;
        for (position = 0; position <= count && !isOverrun; position++)
        {
            Word = position < count ? Sentence.Pieces[position].Word : End;
            lastSlot = Derivation.NoSlot;
            int skipEnd = position < count ? Sentence.Pieces[position].SkipEnd : 0;
            for (from = lastNodes[position]; from > 0; from = nodes[from].Sibling)
            {
                fromStore = nodes[from].Store;
                fromCost = nodes[from].Cost;
                grammar.Join(this);
                if (skipEnd > 0)
                    Add(fromStore, fromCost + Sentence.SkipCost(position), Skipped, Derivation.NoSlot, skipEnd);
            }
        }

        Found = 0;
        for (int node = lastNodes[count + 1]; node > 0; node = nodes[node].Sibling)
            Found++;
        return isOverrun ? null : Found > 0;
    }

    /// <summary>
    /// Walks one of the paths back. A join applies its rules to a sign that began at some earlier fork, so they wait on a stack
    /// until the walk comes to that fork, whose word is their first.
    /// </summary>
    internal void Derive(int index)
    {
        int last = LastNode(index), waiting = 1;
        Derivation.Clear();
        Derivation.Cost = nodes[last].Cost;
        pendingJoins[0] = nodes[last].Join;
        for (int at = nodes[last].Previous; at > 1; at = nodes[at].Previous)
        {
            ref var node = ref nodes[at];
            if (node.Fork == Skipped)
                continue;
            Derivation.Push(node.Slot, nodes[node.Previous].End, node.End);
            Apply(node.Fork >> 1);
            for (bool isOpen = (node.Fork & 1) == 1; isOpen; isOpen = (pendingJoins[waiting] & 1) == 0)
                Apply(pendingJoins[--waiting] >> 1);
            pendingJoins[waiting++] = node.Join;
        }
    }

    internal double CostOf(int index) => nodes[LastNode(index)].Cost;

    private int LastNode(int index)
    {
        int last = lastNodes[Sentence.Count + 1];
        for (; index > 0; index--)
            last = nodes[last].Sibling;
        return last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(int step)
    {
        for (int[] steps = grammar.Steps; step > 0; step = steps[StepWidth * step + 3])
            Derivation.Push(new RuleUse(steps[StepWidth * step], steps[StepWidth * step + 1], steps[StepWidth * step + 2]));
    }

    private void AddStretches(ulong next, double total, int fork, int slot)
    {
        if (Word == End)
            return;
        if (slot != lastSlot)
        {
            lastSlot = slot;
            lastSlotEnd = Slots.Longest(Sentence, slot, position, Sentence.Count);
        }

        for (int end = lastSlotEnd; end > position && !isOverrun; end = end == position + 1 ? 0 : Slots.Longest(Sentence, slot, position, end - 1))
            Add(next, total + grammar.Slots.Cost(Sentence, slot, position, end), fork, slot, end);
    }

    private void Add(ulong next, double total, int fork, int slot, int end)
    {
        int at = lastNodes[end], rivals = 0;
        for (; at > 0 && (keepsAll || nodes[at].Store != next); at = nodes[at].Sibling)
            rivals++;
        if (at == 0)
        {
            if (rivals == MostStores || (nodeCount == nodes.Length && !Grow()))
            {
                isOverrun = true;
                return;
            }

            at = nodeCount++;
            nodes[at].Sibling = lastNodes[end];
            lastNodes[end] = at;
        }
        else if (total >= nodes[at].Cost)
        {
            return;
        }

        ref var node = ref nodes[at];
        node.Store = next;
        node.Cost = total;
        node.Previous = from;
        node.Join = join;
        node.Fork = fork;
        node.Slot = slot;
        node.End = end;
    }

    private bool Grow()
    {
        if (nodeCount < MostNodes)
            Array.Resize(ref nodes, 2 * nodeCount);
        return nodeCount < MostNodes;
    }

    /// <summary>A store after some pieces, and the best way to it. A join or a fork is twice its step, plus 1 for L+ or F+.</summary>
    private struct Node
    {
        public ulong Store;
        public double Cost;
        public int Previous, Sibling, Join, Fork, Slot, End;
    }
}
