using CompiledHhmm.Contract;

namespace CompiledHhmm.Grammars.Automata;

/// <summary>
/// The fork and join table of a hand-written grammar (van Schijndel, Exley and Schuler 2013). A state of the automaton is a store
/// of at most <c>Depth + 1</c> signs, and only the top one decides a move, so the table lists signs and not whole stores.
/// </summary>
/// <param name="Table">The rules.</param>
/// <param name="Goals">All that a sign can await. The first is a whole sentence.</param>
/// <param name="Steps">The runs of rules that moves apply. The first is empty.</param>
/// <param name="HasMergedChains">Whether some chain of unary rules was dropped for a better one between the same symbols.</param>
internal sealed record Automaton(RuleTable Table, IReadOnlyList<Goal> Goals, IReadOnlyList<Step> Steps, bool HasMergedChains)
{
    public IEnumerable<Sign> Signs => Goals.SelectMany(goal => goal.Signs);
}

/// <summary>Something awaited: the rest of a rule, or a whole sentence.</summary>
internal sealed class Goal(int number, int[] symbols)
{
    public int Number => number;

    public int[] Symbols => symbols;

    /// <summary>The ways in which a word can start it.</summary>
    public List<Fork> Forks { get; } = [];

    /// <summary>The phrases that can stand complete at its left edge.</summary>
    public List<Sign> Signs { get; } = [];
}

/// <summary>A complete word or phrase at the left edge of a goal.</summary>
internal sealed class Sign(int number, int symbol)
{
    /// <summary>From 1, since an empty store is 0.</summary>
    public int Number => number;

    public int Symbol => symbol;

    public List<Join> Joins { get; } = [];
}

/// <summary>Reads a word or an open class.</summary>
/// <param name="Terminal">The word or the class.</param>
/// <param name="Step">The rules that it applies.</param>
/// <param name="Cost">Their cost in bits.</param>
/// <param name="Sign">The sign that it puts on the store (F+), or null if it completes the goal (F-).</param>
internal sealed record Fork(int Terminal, int Step, double Cost, Sign? Sign);

/// <summary>Makes a complete sign the first child of a rule.</summary>
/// <param name="Step">The rules that it applies.</param>
/// <param name="Cost">Their cost in bits.</param>
/// <param name="Sign">The sign that takes its place (L-), or null if the rule is the goal's own (L+).</param>
/// <param name="Next">The rest of the rule, or null at the end of the sentence.</param>
internal sealed record Join(int Step, double Cost, Sign? Sign, Goal? Next);

/// <summary>A rule, and the step with the rules above it, or 0 for none.</summary>
internal readonly record struct Step(int Rule, int Next);
