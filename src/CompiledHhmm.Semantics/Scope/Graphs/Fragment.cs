using CompiledHhmm.Semantics.Scope.Words;

namespace CompiledHhmm.Semantics.Scope.Graphs;

/// <summary>A piece of a formula, with holes for others. A scoping plugs every piece but the root into one hole.</summary>
/// <param name="word">The position of the word that it comes from.</param>
internal abstract class Fragment(int word)
{
    public int Word => word;

    public List<Hole> Holes { get; } = [];

    /// <summary>The holes that it must lie within, at any depth.</summary>
    public List<Hole> Above { get; } = [];

    /// <summary>The fragment that it may not outscope, as a quantifier may not leave its finite clause.</summary>
    public Fragment? Island { get; set; }

    public Placement Placement { get; set; } = Placement.Innermost;

    public Kind Kind { get; set; }

    /// <summary>The words of its quantifiers or its negation.</summary>
    public List<Determiner> Operators { get; } = [];

    public Hole AddHole(string? variable = null)
    {
        Holes.Add(new(this, variable));
        return Holes[^1];
    }
}

/// <summary>When a fragment is placed, from the outside in. Only ranked fragments give rival scopings.</summary>
internal enum Placement
{
    /// <summary>As wide as it can be: a definite phrase, or a disjunction.</summary>
    Widest,
    Ranked,

    /// <summary>Below all ranked fragments: a bare plural.</summary>
    Narrow,

    /// <summary>An eventuality.</summary>
    Innermost,
}

/// <summary>A set in the paper's terms: a restrictor, a nuclear scope, or the body of some other fragment.</summary>
/// <param name="owner">The fragment that has it.</param>
/// <param name="variable">The variable that is bound within it.</param>
internal sealed class Hole(Fragment owner, string? variable)
{
    public Fragment Owner => owner;

    public string? Variable => variable;

    /// <summary>The fragments that must lie within it.</summary>
    public List<Fragment> Below { get; } = [];

    public void Hold(Fragment fragment)
    {
        if (fragment == owner || Below.Contains(fragment))
            return;
        Below.Add(fragment);
        fragment.Above.Add(this);
    }
}

/// <summary>An argument: a constant, the variable of a hole, or the formula in a hole that binds none.</summary>
internal readonly record struct Term(string? Constant, Hole? Hole = null)
{
    /// <summary>An argument that the sentence leaves unsaid.</summary>
    public static readonly Term Unsaid = new(Constant: null);
}

/// <summary>The whole sentence, whose one hole holds everything.</summary>
internal sealed class Root() : Fragment(-1);

internal sealed class Negation(int word) : Fragment(word);

/// <summary>Two holes with "or" between them.</summary>
internal sealed class Disjunction(int word) : Fragment(word);

/// <summary>A predicate with the quantifier over its eventuality. Its first hole is for that one's modifiers.</summary>
internal sealed class Predication(int word, string name) : Fragment(word)
{
    public string Name => name;

    public List<Term> Arguments { get; } = [];
}

/// <summary>A noun phrase, or several that are conjoined. Its first hole is the nuclear scope.</summary>
internal sealed class Quantifier(int word) : Fragment(word)
{
    public Conjunct? Phrase { get; set; }

    /// <summary>Whether its conjuncts stand after "neither".</summary>
    public bool IsDenied { get; init; }
}

/// <summary>One noun phrase, and those that are conjoined to it.</summary>
/// <param name="Name">The name of its quantifier, or a constant if it has no restrictor.</param>
/// <param name="Restrictor">Its restrictor.</param>
/// <param name="IsDisjunct">Whether "or" joins it to what comes before.</param>
/// <param name="Next">The later conjuncts.</param>
internal sealed record Conjunct(string Name, Hole? Restrictor, bool IsDisjunct, Conjunct[] Next);
