using CompiledHhmm.Text;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Treebanks;

public sealed class BadTreeTests
{
    public static TheoryData<string> Layouts =>
    [
        "(ROOT (S (NP (N #)) (VP (V go))))",
        "(S (NP (N #)) (VP (V go)))",
        "( (S\n    (NP (N #))\n    (VP (V go))))\n",
        "(S (NP (N #))\n   (VP (V go)))",
        "(TOP (S\n  (NP (N #))\n  (VP (V go))\n))",
    ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_lost_or_doubled_bracket_costs_only_its_tree(string layout)
    {
        int lines = layout.Count('\n') + 1;
        var brackets = Enumerable.Range(0, layout.Length).Where(at => layout[at] is '(' or ')');
        foreach (string bad in brackets.SelectMany(at => new[] { layout.Remove(at, 1), layout.Insert(at, $"{layout[at]}") }))
        {
            var (entries, warnings) = Read([layout.Replace('#', '1'), bad, layout.Replace('#', '3'), layout.Replace('#', '4')]);

            Assert.Equal($"{bad}: 1 go,,3 go,4 go", $"{bad}: {string.Join(',', entries.Select(entry => entry.Tree.Text))}");
            Assert.Equal([1, 1 + lines, 1 + (2 * lines), 1 + (3 * lines)], entries.Select(entry => entry.Line));
            Assert.StartsWith("bank:", Assert.Single(warnings));
        }
    }

    [Fact]
    public void Two_faults_do_not_cancel_out()
    {
        var (entries, _) = Read(["(ROOT (A a)", "(ROOT (B b))", "(ROOT (C c)))"]);

        Assert.Equal([true, false, true], entries.Select(entry => entry.IsSkipped));
    }

    [Theory]
    [InlineData("ROOT")]
    [InlineData("S")]
    public void One_among_thirty_thousand_is_named(string root)
    {
        string[] trees = [.. Enumerable.Repeat($"({root} (A a) (B b))", 30_000)];
        trees[12_344] = $"({root} (A a (B b))";

        var (entries, warnings) = Read(trees);

        Assert.Equal(12_345, Assert.Throws<InputException>(() => PennReader.Read(Lines(trees), new()).ToList()).Line);
        Assert.Equal((30_000, 12_345), (entries.Count, entries.Single(entry => entry.IsSkipped).Line));
        Assert.Matches("^bank:12345: .*; skipped the line$", Assert.Single(warnings));
    }

    [Fact]
    public void Stray_text_takes_the_place_of_no_tree()
    {
        var (entries, warnings) = Read(["A title", "(A a)"]);

        Assert.False(Assert.Single(entries).IsSkipped);
        Assert.Contains("stray text 'A'", Assert.Single(warnings));
    }

    private static (List<TreebankEntry> Entries, List<string> Warnings) Read(string[] trees)
    {
        List<string> warnings = [];
        var reading = new TreebankReading { SkipsBadTrees = true, Warn = warnings.Add };
        return ([.. PennReader.Read(Lines(trees), reading)], warnings);
    }

    private static IEnumerable<Line> Lines(string[] trees) => TextInput.Lines(new StringReader(string.Join('\n', trees)), "bank");
}
