using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>A grammar as its author wrote it, with one rule for each alternative.</summary>
internal sealed record HandWrittenGrammar(Term Start, IReadOnlyList<HandWrittenRule> Rules);

/// <param name="Parent">The left side.</param>
/// <param name="Children">The right side, which is never empty.</param>
/// <param name="Weight">The number in brackets, if there is one.</param>
internal sealed record HandWrittenRule(Term Parent, Term[] Children, double? Weight)
{
    /// <summary>What stands in braces, if anything does.</summary>
    public Formula? Meaning { get; init; }

    public Place Place => Children[0].Place;

    public IEnumerable<Term> Symbols => Children.Where(child => child.IsSymbol);
}

/// <summary>A symbol, or the form of a word or of an open class as the lexicon lists it.</summary>
internal readonly record struct Term(string Text, bool IsSymbol, Place Place);
