using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>
/// A grammar with one rule for each alternative. Each group in brackets is a hidden symbol with rules of its own.
/// </summary>
internal sealed record HandWrittenGrammar(Term Start, IReadOnlyList<HandWrittenRule> Rules)
{
    /// <summary>The runs of words that may stand anywhere.</summary>
    public IReadOnlyList<string[]> Skipped { get; init; } = [];

    /// <summary>The open classes that an app supplies.</summary>
    public IReadOnlyList<Term> Classes { get; init; } = [];

    /// <summary>Whether punctuation is never passed over.</summary>
    public bool IsStrict { get; init; }

    /// <summary>
    /// Whether a symbol that is undefined or derives nothing is only a warning, as long as there is any sentence.
    /// </summary>
    public bool ToleratesUseless { get; init; }
}

/// <param name="Parent">The left side.</param>
/// <param name="Children">The right side.</param>
/// <param name="Weight">The number in brackets, if there is one.</param>
internal sealed record HandWrittenRule(Term Parent, Term[] Children, double? Weight)
{
    /// <summary>What stands in braces, if anything does.</summary>
    public Formula? Meaning { get; init; }

    /// <summary>For a plain rule, see <see cref="PlainRule.Alternative"/>.</summary>
    public int Alternative { get; init; }

    /// <summary>For a plain rule, see <see cref="PlainRule.Absent"/>.</summary>
    public int Absent { get; init; }

    /// <summary>Whether it adds an item to a list, so that their meanings are joined by <c>and</c>.</summary>
    public bool ExtendsList { get; init; }

    public Place Place => Children is [var first, ..] ? first.Place : Parent.Place;

    public IEnumerable<Term> Symbols => Children.Where(child => child.IsSymbol);
}

/// <summary>How often an item may come.</summary>
internal enum Repeat
{
    Once,

    /// <summary><c>?</c></summary>
    Optional,

    /// <summary><c>*</c></summary>
    Any,

    /// <summary><c>+</c></summary>
    Some,
}

/// <summary>A symbol, or the form of a word or of an open class as the lexicon lists it.</summary>
internal readonly record struct Term(string Text, bool IsSymbol, Place Place)
{
    public Repeat Repeat { get; init; }

    /// <summary>The name before its colon, if it has one.</summary>
    public string? Name { get; init; }

    public bool IsOptional => Repeat is Repeat.Optional or Repeat.Any;

    public bool IsRepeated => Repeat is Repeat.Any or Repeat.Some;

    public bool IsHidden => IsSymbol && RuleTable.IsHidden(Text);

    public bool IsClass => !IsSymbol && Text[0] == ' ';

    public bool IsWord => !IsSymbol && !IsClass;

    /// <summary>The symbol as its author knows it: a group goes by the name of the rule that it stands in.</summary>
    public string Owner => IsHidden ? Text[..Text.IndexOf('[')] : Text;
}
