namespace CompiledHhmm.Grammars.Models;

/// <summary>
/// What a model file holds: one binarised grammar over plain categories, and one or more independent refinements
/// of it into latent states. The first refinement reads the words; the others rescore what it finds.
/// </summary>
internal sealed record Model(
    ModelCard Card,
    IReadOnlyList<Category> Categories,
    IReadOnlyList<Rule> Rules,
    Lexicon Lexicon,
    IReadOnlyList<LatentGrammar> Grammars)
{
    /// <summary>The index of the start category, which has one state.</summary>
    public const int Root = 0;

    public const int MaxStates = 16;
    public const int MaxDepth = 8;

    /// <summary>A discriminative model that rescores along with the grammars, if one was trained.</summary>
    public SpanModel? Spans { get; init; }

    /// <summary>A network that prunes the left-to-right pass over whole sentences, if one was trained.</summary>
    public GuideModel? Guide { get; init; }

    /// <summary>For a counted model, the counts that take the place of the rules' weights.</summary>
    public MoveCounts? Counts { get; init; }

    /// <summary>
    /// For a hand-written grammar, each rule's weight in a tree. A unary rule's weight in the model also counts the chains
    /// between its ends that no rule shows.
    /// </summary>
    public IReadOnlyDictionary<Rule, float>? RuleProbabilities { get; init; }

    /// <summary>For a hand-written grammar, its rules with their meanings, as the interpreter reads them.</summary>
    public byte[] Meanings { get; init; } = [];
}

/// <summary>A symbol of the grammar. A hidden one comes from binarisation, and is spliced out of trees.</summary>
internal sealed record Category(string Label, bool IsHidden);

/// <summary>
/// A rule over category indices. A unary rule has <see cref="None"/> on the left and stands for a whole chain, so
/// none follows another: a node is a top category, at most one unary rule, and a bottom category that branches or
/// emits a word. <paramref name="Via"/> lists the labels within the chain, from the top, separated by spaces.
/// </summary>
internal readonly record struct Rule(int Parent, int Left, int Right, string Via = "")
{
    public const int None = -1;

    public bool IsUnary => Left == None;

    public string[] ViaLabels => Via.Split([' '], StringSplitOptions.RemoveEmptyEntries);
}
