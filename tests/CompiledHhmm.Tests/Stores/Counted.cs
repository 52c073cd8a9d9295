using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training;

namespace CompiledHhmm.Tests.Stores;

/// <summary>Counted models for tests.</summary>
internal static class Counted
{
    public static Model MadeUp { get; } = Of(MadeUpTreebank.Trees(MadeUpTreebank.Text(300)));

    public static Model Of(IEnumerable<Tree> trees, int depth = 4) =>
        CountedTrainer.Train(trees, new() { Depth = depth }, new ParallelOptions()).Model;

    public static Model Of(params (int Times, string Tree)[] trees) =>
        Of(trees.SelectMany(each => Enumerable.Repeat(Penn.Tree(each.Tree), each.Times)));
}
