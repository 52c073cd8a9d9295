namespace CompiledHhmm;

/// <summary>The fork and join decisions that one word makes (van Schijndel, Exley and Schuler 2013).</summary>
public enum Operation
{
    /// <summary>F-L-: the word completes a sign, which begins a larger one at the same depth.</summary>
    NoForkNoJoin,

    /// <summary>F-L+: the word completes a sign, which joins the one above. The store gets shallower.</summary>
    NoForkJoin,

    /// <summary>F+L-: the word begins a sign that stays apart. The store gets deeper.</summary>
    ForkNoJoin,

    /// <summary>F+L+: the word is the first child of the awaited sign.</summary>
    ForkJoin,
}

/// <summary>Lays out one number for each operation and depth.</summary>
internal static class Operations
{
    public const int Count = 4;

    public static int Index(int depth, bool forks, bool joins) => depth * Count + (forks ? 2 : 0) + (joins ? 1 : 0);
}
