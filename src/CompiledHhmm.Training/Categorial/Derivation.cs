using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

/// <summary>A gap or a pronoun on its way up to where it is resolved.</summary>
/// <param name="Operator">Which of them it is.</param>
/// <param name="Category">What it lacks.</param>
/// <param name="Filler">For a gap, the phrase that will fill it.</param>
internal sealed record OpenDependency(Operator Operator, Category Category, Constituent? Filler = null);

/// <summary>Why a tree has no derivation.</summary>
internal sealed class ConversionException(string cause) : Exception(cause);

/// <summary>A converted phrase: its tree, and the tree's category in two parts.</summary>
internal sealed record Derivation(Tree Tree, Category Category, OpenDependency? Open)
{
    public static Derivation OfWord(Token word, Category category, OpenDependency? open = null) =>
        new(new Tree(Label(category, open), word), category, open);

    /// <summary>Joins two phrases, and passes up what either leaves open.</summary>
    public static Derivation Of(Category category, Derivation left, Derivation right) =>
        Of(category, Merge(left.Open, right.Open), left, right);

    public static Derivation Of(Category category, OpenDependency? open, params Derivation[] children) =>
        new(new Tree(Label(category, open), [.. children.Select(child => child.Tree)]), category, open);

    public Derivation ChangedTo(Category category) => category == Category ? this : Of(category, Open, this);

    public Derivation WithGap(Category category, Category missing, Constituent trace) =>
        Of(category, Merge(Open, new OpenDependency(Operator.Gap, missing, trace.Filler)), this);

    private static OpenDependency? Merge(OpenDependency? first, OpenDependency? second) =>
        first is null || second is null || first == second
            ? first ?? second
            : throw new ConversionException("a phrase has two different gaps or pronouns");

    private static string Label(Category category, OpenDependency? open) =>
        (open is null ? category : category.Lacking(open.Operator, open.Category)).ToString();
}
