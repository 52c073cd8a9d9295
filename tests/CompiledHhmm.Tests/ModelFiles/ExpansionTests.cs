using CompiledHhmm.Grammars.Bounding;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.ModelFiles;

/// <summary>Small, valid files that would take a build hours or gigabytes.</summary>
public class ExpansionTests
{
    private static readonly Model Tiny = TestModels.Tiny;

    [Fact]
    public void Too_many_weights_are_not_compiled() =>
        AssertNotCompiled(DenseModel.Create(depth: 1, phrases: 100, tags: 10, rulesForPhrase: 50, rows: 256), "weights of rules");

    [Fact]
    public void Too_many_states_for_the_depth_are_not_compiled() =>
        AssertNotCompiled(DenseModel.Create(depth: 8, phrases: 128, tags: 384, rulesForPhrase: 1), "left progeny at depth 8");

    [Fact]
    public void An_endless_file_is_refused() => Assert.Contains("4000000 lines", Assert.Throws<ModelException>(() =>
        ModelReader.Read(new StringReader("hhmm-model 1" + new string('\n', ModelLimits.Lines + 1)))).Message);

    [Fact]
    public void Too_many_grammars_are_refused() =>
        AssertRefused(Tiny with { Grammars = [.. Enumerable.Repeat(Tiny.Grammars[0], 257)] }, "257 latent grammars");

    [Fact]
    public void Too_many_labels_in_a_chain_are_refused()
    {
        AssertRefused(WithChain(string.Join(' ', Enumerable.Range(0, Expansion.MaxLabels))), "8196 labels");
        AssertRefused(WithChain(new string('A', Expansion.MaxLabelCharacters)), "characters in labels");

        static Model WithChain(string via) =>
            Tiny with { Rules = [.. Tiny.Rules.Select(rule => rule.IsUnary ? rule with { Via = via } : rule)] };
    }

    [Fact]
    public void A_dense_grammar_uses_up_a_budget_that_a_sparse_one_with_as_many_states_does_not()
    {
        Assert.InRange(Bound(rulesForPhrase: 1, rows: 1).Total, 1e-3, 1);
        var fault = Assert.Throws<ModelException>(() => Bound(rulesForPhrase: 40, rows: 16));
        Assert.Contains("5000000 multiplications", fault.Message);

        static BoundedGrammar Bound(int rulesForPhrase, int rows) =>
            new(new StateGrammar(DenseModel.Create(2, phrases: 10, tags: 4, rulesForPhrase, rows)), 2, new Budget(5_000_000));
    }

    private static void AssertRefused(Model model, string cause)
    {
        AssertNotCompiled(model, cause);
        Assert.Contains(cause, Assert.Throws<ModelException>(model.Load).Message);
    }

    private static void AssertNotCompiled(Model model, string cause)
    {
        const string Source = "[CompiledHhmm.CompiledGrammar(\"m.hhmm\")] partial class P;";
        var run = GeneratorRun.Of(Source, new ProjectFile("m.hhmm", model));
        Assert.Contains(cause, Assert.Single(run.Diagnostics).GetMessage(null));
    }
}
