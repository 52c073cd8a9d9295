using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>The variables through which a phrase can still be connected to the rest of its sentence.</summary>
/// <param name="Category">The phrase's category.</param>
/// <param name="Head">What the phrase refers to.</param>
/// <param name="Slots">The arguments that it lacks. The last is taken first.</param>
internal sealed record Valency(Category Category, Referent Head, Referent[] Slots)
{
    /// <summary>The word that heads it in the surface tree.</summary>
    public int Word { get; init; }

    /// <summary>Its subject. An adverbial gets that of the phrase which it modifies.</summary>
    public Referent Subject { get; init; } = new();

    /// <summary>The object that it has taken, if that controls its later arguments.</summary>
    public Referent? Object { get; init; }

    /// <summary>Whether its subject controls its arguments even past an object, as with <c>promise</c>.</summary>
    public bool SubjectControls { get; init; }

    /// <summary>Whether the last argument that it took was a noun phrase.</summary>
    public bool HasNounObject { get; init; }

    /// <summary>Whether the infinitive's <c>to</c> heads it, whatever category it has been changed to.</summary>
    public bool IsInfinitive { get; init; }

    /// <summary>What stands in for each gap or relative antecedent within it, or its interrogative phrase.</summary>
    public Valency[] Nonlocal { get; init; } = [];

    /// <summary>A phrase of which only the category is known.</summary>
    public static Valency Unknown(Category category) =>
        new(category, new Referent(), [.. Enumerable.Range(0, category.Arity).Select(_ => new Referent())]);
}
