using CompiledHhmm.Incremental;

namespace CompiledHhmm.Semantics.Categorial;

/// <summary>A parser's categories and rules, read as those of the categorial grammar.</summary>
internal sealed class CategorialGrammar
{
    private readonly HashSet<string> gapped;
    private readonly Category?[] categories;
    private readonly bool[] fills;

    private CategorialGrammar(GrammarView view)
    {
        categories = Array.ConvertAll(view.Categories, Category.Parse);
        gapped = [.. view.Categories.Where((_, index) => categories[index]?.Operator == Operator.Gap)];
        fills = [.. view.Rules.Select(rule => Infer(rule) is { RightPasses: false } inference
            && categories[rule.Right]!.Operator == Operator.Gap
            && inference.Rule is Rule.AntecedentFiller or Rule.PronounFiller or Rule.TopicFiller or Rule.FinalArgument)];
    }

    /// <summary>Null unless every tree that the parser can give is a derivation, and some category lacks something.</summary>
    public static CategorialGrammar? Of(Parser parser)
    {
        var view = parser.Grammar;
        bool hasFunctors = view.Labels.Any(label => Category.Parse(label)?.Arity > 0);
        if (!hasFunctors || view.Categories[GrammarView.Root] != Licensing.Root)
            return null;
        var grammar = new CategorialGrammar(view);
        return view.Rules.All(grammar.IsLicensed) ? grammar : null;
    }

    /// <summary>Whether a category ends in <c>-g</c>.</summary>
    public bool HasGap(string category) => gapped.Contains(category);

    /// <summary>Whether a rule's left child is the filler of a gap in its right child.</summary>
    public bool IntroducesFiller(int rule) => fills[rule];

    private Inference? Infer(GrammarRule rule) =>
        rule.Left is int left ? Inference.Of(categories[rule.Parent], [categories[left], categories[rule.Right]]) : null;

    private bool IsLicensed(GrammarRule rule)
    {
        if (rule.Left is not null)
            return Infer(rule) is not null;
        var via = rule.Chain.Select(Category.Parse);
        Category?[] chain = [categories[rule.Parent], .. via, categories[rule.Right]];
        var steps = chain.Zip(chain.Skip(1), (above, below) => Inference.Of(above, [below]));
        return chain[1] is not null && steps.Skip(rule.Parent == GrammarView.Root ? 1 : 0).All(step => step.HasValue);
    }
}
