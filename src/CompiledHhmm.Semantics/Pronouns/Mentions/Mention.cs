namespace CompiledHhmm.Semantics.Pronouns.Mentions;

/// <summary>The form of a mention. The first three are pronouns. "He" and "she" are one, so they fare alike.</summary>
internal enum Kind
{
    HeOrShe,
    It,
    They,
    Name,
    Definite,
    Indefinite,
    Bare,
    Coordination,
    Demonstrative,
    Clause,
    Other,
}

/// <summary>Grammatical number.</summary>
internal enum Number
{
    Unknown,
    Singular,
    Plural,
}

/// <summary>A word of a sentence, and its relation to its head.</summary>
internal readonly record struct Arc(int Word, string Relation);

/// <summary>A phrase that may refer to an entity. As in the paper, its head word stands for it.</summary>
/// <param name="Head">The head word. That of a name is its last word, and that of a coordination is its first part's.</param>
/// <param name="Kind">Its form.</param>
/// <param name="Number">Its number.</param>
internal sealed record Mention(Token Head, Kind Kind, Number Number)
{
    /// <summary>The head's lemma in small letters.</summary>
    public required string Key { get; init; }

    /// <summary>The words of a name or a compound, or the heads of a coordination.</summary>
    public required string[] Words { get; init; }

    /// <summary>Where the reader stands when the mention is made.</summary>
    public required Position At { get; init; }

    /// <summary>Its grammatical function.</summary>
    public required string Role { get; init; }

    /// <summary>The first steps from the phrase to the root of its sentence.</summary>
    public required Arc[] Path { get; init; }

    /// <summary>The number of subordinate clauses around it.</summary>
    public required int Depth { get; init; }

    /// <summary>The lemma of the word that it depends on.</summary>
    public required string Governor { get; init; }

    /// <summary>That word's tag, and any clause after it. A clause is what an empty "it" stands in for.</summary>
    public required string Frame { get; init; }

    /// <summary>The word that it is said to be, by apposition or by a copula, or -1.</summary>
    public required int Equated { get; init; }

    /// <summary>What its words and their context tell of its gender and type.</summary>
    public required string[] Cues { get; init; }

    /// <summary>The probability of each gender and type, once a model has weighed the cues.</summary>
    public float[] Sorts { get; init; } = [];

    public bool IsPronoun => Kind <= Kind.They;

    /// <summary>The binding class of a pronoun: reflexives, possessives and the rest obey different rules.</summary>
    public string Form => Key.Contains("sel", StringComparison.Ordinal) ? "self" : Role is "poss" or "subj" ? Role : "obj";

    public override string ToString() => string.Join(Kind == Kind.Coordination ? " and " : " ", Words);
}
