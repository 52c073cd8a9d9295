using System.Diagnostics;
using System.Text.Json;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Queries;

public sealed class TgrepTests
{
    /// <summary>Debian's packages serve its own Python, whichever other comes first on the path.</summary>
    private const string Python = "/usr/bin/python3", Packages = "/usr/lib/python3/dist-packages";

    [NltkFact]
    public void Patterns_match_the_nodes_that_NLTK_matches()
    {
        var trees = RandomPatterns.Trees(20);
        string[] patterns =
        [
            .. RandomPatterns.SharedRelations.Select(relation => $"/^A/ {relation} B|C"),
            .. RandomPatterns.Shared(Seeded.Fuzz(100)),
            "A < x", "B << y !<<, x", "C . x", "A , y",
        ];
        string script = Path.Combine(Corpora.Checkout, "tests/CompiledHhmm.Tests/Queries/tgrep_matches.py");
        string job = JsonSerializer.Serialize(new { trees = trees.Select(tree => tree.ToString()), patterns });
        string[] expected = Programs.Run(new ProcessStartInfo(Python, ["-B", script]), job).Split('\n')[..^1];

        Assert.Equal(patterns.Zip(expected), patterns.Select(pattern => (pattern, Matches(new(pattern)))));
        Assert.InRange(expected.Count(line => line != ""), patterns.Length * 2 / 3, patterns.Length);

        string Matches(TreeQuery query) => string.Join(' ', trees.SelectMany((tree, i) =>
            query.Search(tree, withNames: false).Run().Select(match => $"{i}:{match[0]}")));
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class NltkFactAttribute : FactAttribute
    {
        public NltkFactAttribute() => Skip = Directory.Exists($"{Packages}/nltk") && Directory.Exists($"{Packages}/pyparsing")
            ? null
            : "Needs python3-nltk and python3-pyparsing.";
    }
}
