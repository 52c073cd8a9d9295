namespace CompiledHhmm.Tests.Architecture;

/// <summary>Holds the code to the drawing in <c>docs/architecture.md</c>.</summary>
public sealed class ArchitectureTests
{
    private static readonly string[] DecoderFolders =
        ["CompiledHhmm.Decoding", "CompiledHhmm.Forests", "CompiledHhmm.Stores", "CompiledHhmm.Tables"];

    [Fact]
    public void Uses_within_method_bodies_and_across_projects_are_seen()
    {
        Assert.Contains(Dependencies.All, use => use is { User.Name: "Reader", Used.Name: "Retry", To: "CompiledHhmm.Decoding" });
        Assert.Contains(Dependencies.All, use => use is { User.Name: "LatticeRescorer", Used.Name: "Reader" });
    }

    [Fact]
    public void Namespaces_depend_one_way()
    {
        var uses = Dependencies.All.DistinctBy(use => (use.From, use.To)).ToLookup(use => use.From);
        AssertNone(uses.SelectMany(from => from).Where(use => Reaches(use.To, use.From, [])));

        bool Reaches(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && uses[from].Any(use => Reaches(use.To, to, seen)));
    }

    [Theory, InlineData("CompiledHhmm.Speech"), InlineData("CompiledHhmm.Semantics")]
    public void Other_libraries_keep_out_of_the_decoder(string library) => AssertNone(Dependencies.All.Where(use =>
        IsIn(use.From, library) && (DecoderFolders.Any(folder => IsIn(use.To, folder)) || use.Used.Name == "Engine")));

    [Fact]
    public void The_store_decoder_shares_no_search_with_the_one_that_it_checks() =>
        AssertNone(Dependencies.All.Where(use => IsIn(use.From, "CompiledHhmm.Stores") && use.To == "CompiledHhmm.Decoding"));

    private static bool IsIn(string folder, string parent) => (folder + ".").StartsWith(parent + ".", StringComparison.Ordinal);

    private static void AssertNone(IEnumerable<Use> uses)
    {
        string[] found = [.. uses.Select(use => $"{use.From} -> {use.To}: {use}").Distinct()];
        Assert.True(found is [], string.Join('\n', found));
    }
}
