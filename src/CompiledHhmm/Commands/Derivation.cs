using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>One use of a rule: which of its symbol's alternatives it is, and which of its optional items it has.</summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RuleUse
{
    internal readonly int Rule;

    private readonly int absent;

    internal RuleUse(int rule, int alternative, int absent)
    {
        Rule = rule;
        Alternative = alternative;
        this.absent = absent;
    }

    /// <summary>The alternative, counted from 0.</summary>
    public int Alternative { get; }

    /// <summary>The use of an alternative without any of its items.</summary>
    /// <param name="alternative">The alternative.</param>
    public static RuleUse Empty(int alternative) => new(-1, alternative, -1);

    /// <summary>Whether an item has any words.</summary>
    /// <param name="item">Its place among the alternative's items that can be empty.</param>
    public bool Has(int item) => (absent >> item & 1) == 0;
}

/// <summary>
/// The rules and words of a sentence, to be taken parents first and from left to right. A search finds them from the last to
/// the first, so they lie on stacks.
/// </summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Derivation : IDisposable
{
    private const int StepWidth = 4;

    /// <summary>The sum of its costs in bits if a chart has found it, and otherwise NaN.</summary>
    internal double Cost;

    /// <summary>Whether it has a leaf for every word, as a tree needs. Typed results need only those of open classes.</summary>
    internal bool KeepsWords = true;

    private readonly Search owner;
    private readonly Sentence sentence;
    private readonly Leaf[] leaves = new Leaf[Sentence.MostPieces];
    private readonly int[] joins = new int[Sentence.MostPieces + 1];
    private RuleUse[] uses = new RuleUse[64];
    private int useCount, leafCount, joinCount;

    internal Derivation(Search owner, Sentence sentence)
    {
        this.owner = owner;
        this.sentence = sentence;
    }

    /// <summary>Whether any rule is left. A sentence without words has none.</summary>
    public bool HasRules => useCount > 0;

    internal int NextStart => leaves[leafCount - 1].Start;

    internal int NextEnd => leaves[leafCount - 1].End;

    /// <summary>Takes the next rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RuleUse Next() => uses[--useCount];

    /// <summary>Takes the rules of a list, and returns the number of its items.</summary>
    public int Count()
    {
        int count = 1;
        while (uses[--useCount].Alternative == 1)
            count++;
        return count;
    }

    /// <summary>
    /// Takes a <c>&lt;word&gt;</c>, a <c>&lt;text&gt;</c>, or a phrase of a class that the app does not supply.
    /// </summary>
    public string Text()
    {
        var cursor = NextSlot();
        return new string(sentence.Spelling(cursor.At, cursor.Limit));
    }

    /// <summary>Takes a <c>&lt;name&gt;</c>, whose nth alternative has n words.</summary>
    public string Name()
    {
        int more = Next().Alternative, start = NextSlot().At;
        leafCount -= more;
        return new string(sentence.Spelling(start, leaves[leafCount].End));
    }

    /// <summary>Takes a <c>&lt;number&gt;</c>.</summary>
    public double Number() => Digits.Double(sentence.Key(NextSlot().At));

    /// <summary>Takes a <c>&lt;quantity&gt;</c>.</summary>
    public decimal Quantity()
    {
        var cursor = NextSlot();
        Quantities.Take(ref cursor, out decimal value);
        return value;
    }

    /// <summary>Takes a <c>&lt;date&gt;</c>.</summary>
    public DateOnly Date()
    {
        var cursor = NextSlot();
        Dates.Take(ref cursor, out var value);
        return value;
    }

    /// <summary>Takes a <c>&lt;time&gt;</c>.</summary>
    public TimeOnly Time()
    {
        var cursor = NextSlot();
        Times.Take(ref cursor, out var value);
        return value;
    }

    /// <summary>Takes a <c>&lt;duration&gt;</c>.</summary>
    public TimeSpan Duration()
    {
        var cursor = NextSlot();
        Durations.Take(ref cursor, out var value);
        return value;
    }

    /// <summary>Takes a phrase of a class that the app supplies.</summary>
    /// <typeparam name="T">The type of the class's values.</typeparam>
    public T Phrase<T>()
    {
        var cursor = NextSlot();
        var phrases = (PhraseList<T>)sentence.Phrases(leaves[leafCount].Slot)!;
        return phrases.Values[phrases.Find(sentence.Spelling(cursor.At, cursor.Limit), out _)];
    }

    /// <summary>Gives its memory back to the thread.</summary>
    public void Dispose() => Search.Idle = owner;

    internal void Clear()
    {
        useCount = leafCount = joinCount = 0;
        Cost = double.NaN;
    }

    /// <summary>
    /// Adds a move of the automaton, going from the last to the first. A join applies its rules to a sign that began at some
    /// earlier fork, so they wait on a stack until the walk comes to that fork, whose word is their first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Unwind(in Move move, int start, int end, int[] steps)
    {
        if (move.Fork != Move.Skipped)
        {
            if (KeepsWords || move.Slot != Move.NoSlot)
                Push(move.Slot, start, end);
            Apply(move.Fork >> 1, steps);
            for (bool isOpen = (move.Fork & 1) == 1; isOpen; isOpen = (joins[joinCount] & 1) == 0)
                Apply(joins[--joinCount] >> 1, steps);
        }

        // The move that ends the sentence has a join and reads nothing.
        if (move.Fork != Move.Skipped || end > sentence.Count)
            joins[joinCount++] = move.Join;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Push(RuleUse use)
    {
        if (useCount == uses.Length)
            Array.Resize(ref uses, 2 * useCount);
        uses[useCount++] = use;
    }

    internal void Push(int slot, int start, int end) => leaves[leafCount++] = new Leaf { Slot = slot, Start = start, End = end };

    /// <summary>Takes the pieces of the next word or open class.</summary>
    internal (int Start, int End) NextLeaf() => (leaves[--leafCount].Start, leaves[leafCount].End);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(int step, int[] steps)
    {
        for (; step > 0; step = steps[StepWidth * step + 3])
            Push(new RuleUse(steps[StepWidth * step], steps[StepWidth * step + 1], steps[StepWidth * step + 2]));
    }

    private Cursor NextSlot()
    {
        while (leaves[--leafCount].Slot == Move.NoSlot)
            continue;
        return new Cursor(sentence, leaves[leafCount].Start, leaves[leafCount].End);
    }

    private struct Leaf
    {
        public int Slot, Start, End;
    }
}
