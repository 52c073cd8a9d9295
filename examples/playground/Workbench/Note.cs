namespace CompiledHhmm.Playground.Workbench;

/// <summary>A diagnostic for a grammar. Components are public, so they cannot take the library's own type.</summary>
/// <param name="Severity"><c>Error</c>, <c>Warning</c> or <c>Info</c>.</param>
/// <param name="Text">What is wrong, and how to put it right.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">The column, counted from 1, or 0 for the whole line.</param>
/// <param name="Length">The number of characters.</param>
public sealed record Note(string Severity, string Text, int Line, int Column = 0, int Length = 0);
