namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>An edge from a predicate to one of its arguments. Words are counted from 0.</summary>
/// <param name="Predicate">The position of the predicate.</param>
/// <param name="Number">1 for a subject, a determiner or what is modified; 2 for the last argument behind; and so on.</param>
/// <param name="Argument">The position of the argument.</param>
public readonly record struct Dependency(int Predicate, int Number, int Argument);
