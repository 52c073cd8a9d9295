using CompiledHhmm.Compiled;

namespace CompiledHhmm.Tests.Queries;

public sealed class LimitTests
{
    private const int Depth = 60;

    private static readonly Tree Spine = SpineOf(Depth);

    /// <summary>Plain backtracking would try 60 choose 12 ways at the root.</summary>
    [Theory, InlineData(false), InlineData(true)]
    public void Nested_relations_take_quadratic_time_with_or_without_names(bool withNames)
    {
        string nested = Enumerable.Range(0, 12).Aggregate("Z", (inner, i) => $"(A=n{i} << {inner})");
        string flat = string.Concat(Enumerable.Range(0, 12).Select(i => $" << A=n{i}").Prepend("A")) + " << Z=last";

        Assert.All([nested, flat], pattern =>
        {
            var search = new TreeQuery(pattern).Search(Spine, withNames);
            Assert.Empty(search.Run());
            Assert.InRange(search.Steps, 1, 12 * Depth * Depth);
        });
    }

    [Fact]
    public void Too_many_matches_are_refused_but_their_nodes_can_still_be_found()
    {
        var query = new TreeQuery("A << A=a << A=b << A=c");

        Assert.Contains("100000 matches", Assert.Throws<TreePatternException>(() => query.Matches(Spine)).Message);
        Assert.Equal(Depth - 1, query.Find(Spine).Count);
    }

    [Fact]
    public void References_stop_at_the_limit_on_steps()
    {
        var search = new TreeQuery("A=a << (A << (A << (A << (A << (A << =a)))))").Search(Spine, withNames: false);
        search.Steps = TreeSearch.MaxSteps - 10_000;

        Assert.Contains("50000000 steps", Assert.Throws<TreePatternException>(search.Run).Message);
    }

    [Fact]
    public void A_search_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => new TreeQuery("A < A").Find(Spine, new(canceled: true)));

    [Fact]
    public void A_regular_expression_does_not_backtrack() =>
        Assert.False(new TreeQuery("/^(a+)+$/").IsMatch(Tree.FromPenn($"(S (X {new string('a', 200)}b))")));

    [Fact]
    public void A_tree_may_be_deeper_than_the_stack() =>
        Assert.Equal(110_000 - 1, new TreeQuery("A <# A").Find(SpineOf(110_000)).Count);

    private static Tree SpineOf(int depth) =>
        Enumerable.Range(1, depth - 1).Aggregate(new Tree("A", new Token("x", 0)), (below, _) => new Tree("A", [below]));
}
