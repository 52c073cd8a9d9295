using CompiledHhmm.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Tests.Queries;

public sealed class CompiledPatternTests
{
    private const string Usings = "using System.Collections.Generic; using System.Linq; using CompiledHhmm;\n";

    [Fact]
    public void Compiled_patterns_match_as_interpreted_ones_do()
    {
        TreeQuery[] queries = [.. RandomPatterns.Full(Seeded.Fuzz(80)).Select(pattern => new TreeQuery(pattern))];
        var methods = queries.Select((query, i) =>
        {
            string attribute = $"[TreePattern({SymbolDisplay.FormatLiteral($"{query}", quote: true)})] public static partial";
            string members = string.Join(", ", query.Names.Select(name => $"Tree? {name}"));
            return query.Names is []
                ? $"{attribute} IEnumerable<Tree> Nodes{i}(Tree tree);"
                : $$"""
                    {{attribute}} IEnumerable<Tree> Nodes{{i}}(Tree tree);
                    {{attribute}} IEnumerable<Match{{i}}> Matches{{i}}(Tree tree);
                    public class Match{{i}}({{members}}) : List<Tree?>([{{string.Join(", ", query.Names)}}]);
                    """;
        });
        var type = GeneratorRun.Of($"{Usings}static partial class P {{ {string.Join('\n', methods)} }}").Build().GetType("P")!;

        int total = 0;
        foreach (var tree in RandomPatterns.Trees(20))
        {
            Assert.All(queries.Index(), each =>
            {
                var (i, query) = each;
                Assert.Equal(query.Find(tree), Call<Tree>($"Nodes{i}", tree));
                if (query.Names is [])
                    return;
                var expected = query.Matches(tree).Select(match => query.Names.Select(name => match[name]).ToList()).ToList();
                Assert.Equal(expected, Call<List<Tree?>>($"Matches{i}", tree));
                total += expected.Count;
            });
        }

        Assert.InRange(total, 1000, int.MaxValue);

        IEnumerable<T> Call<T>(string name, Tree tree) => (IEnumerable<T>)type.GetMethod(name)!.Invoke(null, [tree])!;
    }

    [Fact]
    public void Results_take_the_types_that_the_method_asks_for_whatever_names_are_in_scope()
    {
        var program = GeneratorRun.Of(Usings + """"
            namespace @event.Search
            {
                class TreeRelation; class TreeSearch; class System;

                static partial class Outer
                {
                    partial record struct Inner
                    {
                        private record Noun(string Head, Tree? Adjective);

                        [TreePattern("NP <# __=head ?< JJ=adjective")] private partial IReadOnlyList<Noun> Nouns(Tree nodes);
                        [TreePattern("NP=np < NN=int")]
                        static private partial IEnumerable<(Tree np, string @int)> Pairs(Tree @this);
                        [TreePattern("""NN < "a\"b\\"|/^\/\*/""")] private static partial IEnumerable<string> Odd(Tree tree);

                        public string Run(Tree tree) => string.Join("; ",
                            Nouns(tree).Single(), Pairs(tree).Single().@int, Odd(tree).Single(), tree.HasVerb());
                    }

                    [TreePattern("/^VB/")] static private partial bool HasVerb(this Tree tree);

                    public static string Run() => new Inner().Run(Tree.FromPenn("(NP (JJ red) (NN a\"b\\))"));
                }
            }
            """").Build();

        Assert.Equal(
            """Noun { Head = a"b\, Adjective = (JJ red) }; a"b\; a"b\; False""",
            program.GetType("event.Search.Outer")!.GetMethod("Run")!.Invoke(null, []));
    }

    [Fact]
    public Task Generated_code() => Verify(GeneratorRun.Of(Usings + """
        namespace Places;

        static partial class Queries
        {
            [TreePattern("NP <# __=thing < (PP=place <# in) !$ /^VB/")]
            public static partial IEnumerable<(string Thing, Tree Place)> Located(Tree tree);
        }
        """).Driver);

    [Fact]
    public void An_edit_elsewhere_regenerates_nothing()
    {
        const string Source = Usings + """partial class P { [TreePattern("NP")] private partial bool Has(Tree tree); }""";
        var first = GeneratorRun.Of(Source);
        var edited = first.Project.ReplaceSyntaxTree(
            first.Project.SyntaxTrees.Single(), GeneratorRun.Source($"\n{Source} class Q;"));
        var results = new GeneratorRun(first.Driver, edited).Driver.GetRunResult().Results;
        var steps = results.SelectMany(each => each.TrackedOutputSteps);

        var output = Assert.Single(steps.SelectMany(each => each.Value).SelectMany(step => step.Outputs));
        Assert.Equal(IncrementalStepRunReason.Cached, output.Reason);
    }
}
