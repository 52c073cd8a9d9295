using CompiledHhmm.Tables;

namespace CompiledHhmm.Semantics.Categorial;

/// <summary>A parser's categories and rules, read as those of the categorial grammar.</summary>
internal sealed class CategorialGrammar
{
    private readonly ParserTables tables;
    private readonly Category?[] categories;
    private readonly bool[] fills;

    private CategorialGrammar(ParserTables tables)
    {
        this.tables = tables;
        categories = Array.ConvertAll(tables.CategoryNames, Category.Parse);
        fills = Array.ConvertAll(tables.Rules, rule => Infer(rule) is { RightPasses: false } inference
            && categories[rule.Right]!.Operator == Operator.Gap
            && inference.Rule is Rule.AntecedentFiller or Rule.PronounFiller or Rule.TopicFiller or Rule.FinalArgument);
    }

    /// <summary>Null unless every tree that the parser can give is a derivation, and some category lacks something.</summary>
    public static CategorialGrammar? Of(Parser parser)
    {
        var tables = parser.Engine.Tables;
        bool hasFunctors = tables.Labels.Any(label => Category.Parse(label)?.Arity > 0);
        if (!hasFunctors || tables.CategoryNames[ParserTables.Root] != Licensing.Root)
            return null;
        var grammar = new CategorialGrammar(tables);
        return tables.Rules.All(grammar.IsLicensed) ? grammar : null;
    }

    /// <summary>Whether a category ends in <c>-g</c>.</summary>
    public bool HasGap(int category) => categories[category]?.Operator == Operator.Gap;

    /// <summary>Whether a rule's left child is the filler of a gap in its right child.</summary>
    public bool IntroducesFiller(int rule) => fills[rule];

    private Inference? Infer(TableRule rule) =>
        rule.IsUnary ? null : Inference.Of(categories[rule.Parent], [categories[rule.Left], categories[rule.Right]]);

    private bool IsLicensed(TableRule rule)
    {
        if (!rule.IsUnary)
            return Infer(rule) is not null;
        var via = tables.Chains[rule.ChainStart..rule.ChainEnd].Select(label => Category.Parse(tables.Labels[label]));
        Category?[] chain = [categories[rule.Parent], .. via, categories[rule.Right]];
        var steps = chain.Zip(chain.Skip(1), (above, below) => Inference.Of(above, [below]));
        return chain[1] is not null && steps.Skip(rule.Parent == ParserTables.Root ? 1 : 0).All(step => step.HasValue);
    }
}
