using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Categorial;

public class InferenceTests
{
    [Theory]
    [InlineData("N V-aN", "V", "InitialArgument")]
    [InlineData("N-gN V-aN", "V-gN", "InitialArgument left")]
    [InlineData("N V-aN-gN", "V-gN", "InitialArgument right")]
    [InlineData("N-gN V-aN-gN", "V-gN", "InitialArgument left right")]
    [InlineData("V-aN-b{I-aN} I-aN", "V-aN", "FinalArgument")]
    [InlineData("R-aN-bN N-rN", "R-aN-rN", "FinalArgument right")]
    [InlineData("V-aN-b{V-iN} V-iN", "V-aN", "FinalArgument")]
    [InlineData("A-aN N-aD", "N-aD", "InitialModifier")]
    [InlineData("R-aA R-aN", "R-aN", "InitialModifier")]
    [InlineData("R-aN R-aN", "R-aN", "FinalModifier")]
    [InlineData("V-aN R-aN-gN", "V-aN-gN", "FinalModifier right")]
    [InlineData("V-aN", "V-gN", "ArgumentGap")]
    [InlineData("V-aN-bN", "V-aN-gN", "ArgumentGap")]
    [InlineData("V-aN", "V-aN-g{R-aN}", "ModifierGap")]
    [InlineData("N V-gN", "N", "AntecedentFiller")]
    [InlineData("N-rN V-gN", "V-rN", "PronounFiller")]
    [InlineData("R-aN-iN Q-g{R-aN}", "Q-iN", "PronounFiller")]
    [InlineData("N V-rN", "N", "Relative")]
    [InlineData("S V-gS", "V", "TopicFiller")]
    [InlineData("V-aN-b{B-aN} N", "Q-b{B-aN}", "Inversion")]
    [InlineData("X-cX-dX V-aN", "V-aN-c{V-aN}", "Conjunction")]
    [InlineData("V-aN-gN V-aN-c{V-aN}-gN", "V-aN-gN", "Coordination left right")]
    [InlineData("-LRB- N", "N", "InitialMark")]
    [InlineData("V .", "V", "FinalMark")]
    [InlineData("G-aN-gN", "N-gN", "TypeChange left")]
    public void Each_rule_is_found_from_the_categories(string children, string parent, string expected)
    {
        var (rule, left, right) = Infer(children, parent)!.Value;
        Assert.Equal(expected, $"{rule}{(left ? " left" : "")}{(right ? " right" : "")}");
    }

    [Theory]
    [InlineData("V-aN N", "V")]
    [InlineData("N V-aN-bN", "V-bN")]
    [InlineData("V-aN-bN V", "V-aN")]
    [InlineData("N V-aN-gN", "V")]
    [InlineData("N V-aN", "V-gN")]
    [InlineData("N-gS V-aN-gN", "V-gN")]
    [InlineData("N-rN V-gS", "V-rN")]
    [InlineData("N-rN V-gN", "V-iN")]
    [InlineData("N N", "N")]
    [InlineData("N V-cV", "N")]
    [InlineData("V-gN", "N")]
    [InlineData("V", "V-gN")]
    [InlineData("N", "V-aN")]
    [InlineData("N", "N")]
    [InlineData("V-aN-bN", "R-aN")]
    [InlineData("N V-aN .", "V")]
    public void No_rule_loses_or_invents_anything(string children, string parent) => Assert.Null(Infer(children, parent));

    [Theory]
    [InlineData("")]
    [InlineData("NP")]
    [InlineData("V-")]
    [InlineData("V-a")]
    [InlineData("V-zN")]
    [InlineData("V-b{N}")]
    [InlineData("V-b{I-aN")]
    [InlineData("V-aN}")]
    public void A_malformed_label_is_no_category(string label) => Assert.Null(Category.Parse(label));

    [Fact]
    public void A_fault_names_its_local_tree() =>
        Assert.Equal("no rule makes V-aN of V-aN N", Licensing.FaultIn(Penn.Tree("(ROOT (V (N I) (V-aN (V-aN ate) (N it))))")));

    private static Inference? Infer(string children, string parent) =>
        Inference.Of(Category.Of(parent), [.. children.Split(' ').Select(Category.Of)]);
}
