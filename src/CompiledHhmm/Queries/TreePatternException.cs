namespace CompiledHhmm;

/// <summary>A tree pattern has a fault, or a search with it passes a limit.</summary>
public sealed class TreePatternException : Exception
{
    internal TreePatternException(string message, int column = 0)
        : base(message) => Column = column;

    /// <summary>The place of the fault in the pattern, counted from 1, or 0 if a search passed a limit.</summary>
    public int Column { get; }
}
