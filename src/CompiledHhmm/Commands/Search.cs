using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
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
[SuppressMessage("Design", "CA1051", Justification = "Each accessor would be one more method for the first call to compile.")]
public sealed class Search
{
    internal const double PerBit = 1e6;
    internal const int End = -2;

    /// <summary>Past these, the chart is the faster way.</summary>
    private const int MostStores = 128, MostNodes = 8192;

    [ThreadStatic]
    internal static Search? Idle;

    /// <summary>The number of the next word in the grammar. It is negative for any other word, and at the end.</summary>
    public int Word;

    /// <summary>The complete sign on top of the store, or 0 before the first word.</summary>
    public int Sign;

    /// <summary>Whether the top sign may become part of a larger one. Below the last depth stands only a single word.</summary>
    public bool CanProject;

    internal readonly Sentence Sentence = new();
    internal readonly Derivation Derivation;

    /// <summary>For each number of pieces read, the last of the nodes there. After the last piece come whole sentences.</summary>
    internal readonly int[] LastNodes = new int[Sentence.MostPieces + 2];

    /// <summary>Node 0 stands for none, and node 1 is the empty store.</summary>
    internal Node[] Nodes = new Node[64];

    /// <summary>The open classes that have been looked for at this word.</summary>
    internal ulong AwaitedSlots;

    private CommandGrammar grammar = null!;
    private int nodeCount, bits, position, from, join, found;
    private ulong fromStore, store, signMask, fullStore;
    private long fromCost, cost;
    private bool keepsAll, isOverrun;

    /// <summary>The steps that the last sentence took through a cache. They count only if <see cref="isCached"/>.</summary>
    private Transition[]? path;
    private bool isCached;

    private Search() => Derivation = new Derivation(this, Sentence);

    /// <summary>Join, L+: the top sign is the first child of what the sign above awaits.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public Search Attach(int step, double cost)
    {
        store = fromStore >> bits;
        this.cost = fromCost + (long)(cost * PerBit + 0.5);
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
        this.cost = fromCost + (long)(cost * PerBit + 0.5);
        join = 2 * step;
        return this;
    }

    /// <summary>The top sign is a whole sentence, if no word follows.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public void Accept(int step, double cost)
    {
        if (Word == End)
            Attach(step, cost).Add(0, this.cost, Move.Skipped, Move.NoSlot, position + 1);
    }

    /// <summary>Fork, F-: the word is all that the top sign awaits.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public void Complete(int step, double cost) =>
        Add(store, this.cost + (long)(cost * PerBit + 0.5), 2 * step, Move.NoSlot, position + 1);

    /// <summary>Fork, F+: the word is a complete sign, one level down.</summary>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    /// <param name="sign">The sign.</param>
    public void Fork(int step, double cost, int sign) =>
        Add(store << bits | (uint)sign, this.cost + (long)(cost * PerBit + 0.5), 2 * step + 1, Move.NoSlot, position + 1);

    /// <summary>Fork, F-, for each stretch of words that an open class takes.</summary>
    /// <param name="slot">The class.</param>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    public void CompleteClass(int slot, int step, double cost) =>
        AddStretches(store, this.cost + (long)(cost * PerBit + 0.5), 2 * step, slot);

    /// <summary>Fork, F+, for each stretch of words that an open class takes.</summary>
    /// <param name="slot">The class.</param>
    /// <param name="step">The rules that this applies.</param>
    /// <param name="cost">Their cost.</param>
    /// <param name="sign">The sign.</param>
    public void ForkClass(int slot, int step, double cost, int sign) =>
        AddStretches(store << bits | (uint)sign, this.cost + (long)(cost * PerBit + 0.5), 2 * step + 1, slot);

    /// <summary>
    /// The thread's own search, on a new sentence. An app's class may parse while it is in use, so it is taken away.
    /// </summary>
    internal static Search Rent(ReadOnlySpan<char> text, CommandGrammar grammar)
    {
        var search = Idle ?? new Search();
        Idle = null;
        if (search.grammar != grammar)
        {
            search.grammar = grammar;
            search.bits = 64 / (grammar.Depth + 1);
            search.signMask = (1UL << search.bits) - 1;
            search.fullStore = 1UL << search.bits * grammar.Depth;
        }

        search.Derivation.KeepsWords = true;
        search.Sentence.Read(text, grammar);
        return search;
    }

    /// <summary>The number of derivations that the automaton finds, or -1 if it has too many stores to tell.</summary>
    /// <param name="keepsAll">Whether paths to one store are kept apart. Otherwise only the best derivation is found.</param>
    /// <param name="cache">The steps of earlier such runs, to be followed and added to.</param>
    internal int Run(bool keepsAll, StepCache? cache)
    {
        isCached = cache is not null && cache.Follow(Sentence, path ??= new Transition[Sentence.MostPieces + 1], out found);
        return isCached ? found : Run(keepsAll, cache?.Record(this));
    }

    /// <summary>Writes one of the derivations that the last run found.</summary>
    internal void Derive(int index)
    {
        Derivation.Clear();
        if (isCached)
        {
            StepCache.Derive(path!, Sentence.Count, index, Derivation, grammar.Steps);
            return;
        }

        for (int at = LastNode(index); at > 1; at = Nodes[at].Move.From)
            Derivation.Unwind(in Nodes[at].Move, Nodes[Nodes[at].Move.From].End, Nodes[at].End, grammar.Steps);
    }

    /// <summary>The cost in bits of one of the derivations that the last run found.</summary>
    internal double CostOf(int index) =>
        (isCached ? StepCache.CostOf(path!, Sentence.Count, index) : Nodes[LastNode(index)].Cost) / PerBit;

    private int Run(bool keepsAll, StepRecorder? recorder)
    {
        int count = Sentence.Count;
        for (int index = 0; index <= count + 1; index++)
            LastNodes[index] = 0;
        this.keepsAll = keepsAll;
        isOverrun = false;
        nodeCount = 2;
        LastNodes[0] = 1;
        for (position = 0; position <= count; position++)
        {
            Word = position < count ? Sentence.Pieces[position].Word : End;
            AwaitedSlots = 0;
            for (from = LastNodes[position]; from > 0; from = Nodes[from].Sibling)
                Advance();
            if (isOverrun)
                return -1;
            recorder?.Add(position);
        }

        found = 0;
        for (int node = LastNodes[count + 1]; node > 0; node = Nodes[node].Sibling)
            found++;
        return found;
    }

    /// <summary>
    /// Takes one store across one piece in every way: as more text, by the automaton's moves, and by passing over it.
    /// </summary>
    private void Advance()
    {
        fromStore = Nodes[from].Store;
        fromCost = Nodes[from].Cost;
        if (Nodes[from].Text != OpenText.None && !ExtendText())
            return;
        Sign = (int)(fromStore & signMask);
        CanProject = fromStore < fullStore;
        grammar.Join(this);
        if (Word != End && Sentence.Pieces[position].SkipEnd is > 0 and var end)
            Add(fromStore, fromCost + (long)(Sentence.SkipCost(position) * PerBit), Move.Skipped, Move.NoSlot, end);
    }

    /// <summary>Returns whether the text may also end before this piece.</summary>
    private bool ExtendText()
    {
        var text = Nodes[from];
        if (Word != End && AddText(fromStore, fromCost, text.Move.Fork) is > 0 and var longer)
            Nodes[longer].Move = text.Move;
        return text.Text == OpenText.AtWord && (Word == End || !Sentence.Pieces[position].Continues);
    }

    private int AddText(ulong next, long total, int fork) => Add(
        next,
        total + (long)(Slots.TextCost(Sentence, position, position + 1) * PerBit),
        fork,
        (int)Slot.Text,
        position + 1,
        Sentence.Pieces[position].IsMark ? OpenText.AtMark : OpenText.AtWord);

    private void AddStretches(ulong next, long total, int fork, int slot)
    {
        if (Word == End)
            return;
        if (slot == (int)Slot.Text)
        {
            if (Sentence.Pieces[position] is { IsMark: false, Continues: false })
                AddText(next, total, fork);
            return;
        }

        AwaitedSlots |= 1UL << Math.Min(slot, 63);
        for (int end = Sentence.Count + 1; (end = Slots.Longest(Sentence, slot, position, end - 1)) > position;)
            Add(next, total + (long)(grammar.Slots.Cost(Sentence, slot, position, end) * PerBit), fork, slot, end);
    }

    /// <summary>Returns the node that now holds the store, or 0 if it has a better way already.</summary>
    private int Add(ulong next, long total, int fork, int slot, int end, OpenText text = OpenText.None)
    {
        int at = LastNodes[end], rivals = 0;
        for (; at > 0 && (keepsAll || Nodes[at].Store != next || Nodes[at].Text != text); at = Nodes[at].Sibling)
            rivals++;
        if (at > 0 && total >= Nodes[at].Cost)
            return 0;
        if (at == 0)
        {
            isOverrun |= rivals == MostStores || nodeCount == MostNodes;
            if (isOverrun)
                return 0;
            if (nodeCount == Nodes.Length)
                Array.Resize(ref Nodes, 2 * nodeCount);
            at = nodeCount++;
            Nodes[at].Sibling = LastNodes[end];
            LastNodes[end] = at;
        }

        ref var node = ref Nodes[at];
        node.Store = next;
        node.Cost = total;
        node.Move = new Move { From = from, Join = join, Fork = fork, Slot = slot };
        node.Before = from;
        node.Text = text;
        node.End = end;
        return at;
    }

    private int LastNode(int index)
    {
        int last = LastNodes[Sentence.Count + 1];
        for (; index > 0; index--)
            last = Nodes[last].Sibling;
        return last;
    }
}
