namespace CompiledHhmm.Tests.Docs;

public sealed class LinkTests
{
    public static TheoryData<string> Pages => [.. Page.Names];

    [Theory, MemberData(nameof(Pages))]
    public void Links_lead_to_a_file_and_a_heading(string name) => Assert.Empty(new Page(name).Links
        .Where(link => !Path.Exists(link.Path) || (link.Anchor != "" && !new Page(link.Path).Anchors.Contains(link.Anchor)))
        .Select(link => $"{Path.GetFileName(link.Path)}#{link.Anchor}").ToList());

    [Fact]
    public void The_index_lists_every_page()
    {
        var index = new Page("docs/README.md");
        var pages = Directory.GetFiles(Path.GetDirectoryName(index.FullPath)!, "*.md").Select(Path.GetFullPath);

        Assert.Empty(pages.Except([Path.GetFullPath(index.FullPath), .. index.Links.Select(link => link.Path)]));
    }
}
