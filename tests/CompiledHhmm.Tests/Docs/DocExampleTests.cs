using System.Globalization;
using System.Text.RegularExpressions;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Docs;

/// <summary>
/// Runs each page's <c>sh</c> and <c>csharp</c> blocks in order, in a folder of the page's own, and compares what they print with
/// the <c>output</c> blocks. With <c>HHMM_REWRITE_DOCS=1</c>, the page gets the real output instead. See CONTRIBUTING.md.
/// </summary>
[Collection(nameof(DocExampleTests))]
[CollectionDefinition(nameof(DocExampleTests), DisableParallelization = true)]
public sealed partial class DocExampleTests : IDisposable
{
    private static readonly bool Rewrites = Environment.GetEnvironmentVariable("HHMM_REWRITE_DOCS") == "1";
    private static readonly string Checkout = Corpora.Checkout.Replace('\\', '/') + "/";

    private readonly (string Folder, CultureInfo Culture) before = (Environment.CurrentDirectory, CultureInfo.CurrentCulture);
    private readonly TempFolder folder = new();

    public static TheoryData<string> Pages =>
        [.. Page.Names.Where(name => new Page(name).Blocks.Any(block => block.Language is "sh" or "csharp" or "output"))];

    [Theory, MemberData(nameof(Pages))]
    public void Examples_print_what_the_page_shows(string name)
    {
        (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = (folder.Root, CultureInfo.InvariantCulture);
        var page = new Page(name);
        var stale = Outputs(page).Where(each => !ShownOutput.Agrees(each.Real, each.Shown.Text))
            .Select(each => (each.Shown, Right: ShownOutput.Excerpt(each.Real, each.Shown.Text))).ToList();

        if (Rewrites && stale.Count > 0)
        {
            File.WriteAllText(page.FullPath, Enumerable.Reverse(stale).Aggregate(
                page.Text, (text, each) => text[..each.Shown.Place.Start] + each.Right + text[each.Shown.Place.End..]));
        }
        else
        {
            Assert.True(stale.Count == 0, string.Concat(stale.Select(each => $"Shown:\n{each.Shown.Text}Real:\n{each.Right}")));
        }
    }

    public void Dispose()
    {
        (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = before;
        folder.Dispose();
    }

    private IEnumerable<(Block Shown, string Real)> Outputs(Page page)
    {
        string usings = CSharpExample.UsingsOf(page.Blocks.FirstOrDefault(block => block.Language == "csharp")?.Text ?? "");
        for (int i = 0; i < page.Blocks.Count; i++)
        {
            var block = page.Blocks[i];
            Assert.False(block.Language == "output", $"No sh or csharp block comes just before this output:\n{block.Text}");
            if (block.FileName is not null)
                folder.Write(block.FileName, block.Text);
            if (block.Language is not ("sh" or "csharp"))
                continue;

            var shown = page.Blocks.ElementAtOrDefault(i + 1) is { Language: "output" } ? page.Blocks[++i] : null;
            Assert.True(shown is not null || block.Language == "sh", $"No output block follows this program:\n{block.Text}");
            string code = PathInCheckout().Replace(block.Text, path => Checkout + path.Value);
            string real = block.Language == "sh"
                ? ShellExample.Run(code)
                : CSharpExample.Run(usings + code, Typed().Matches(shown?.Text ?? "").Select(line => line.Value));
            if (shown is not null)
                yield return (shown, real.Replace(Checkout, ""));
        }
    }

    [GeneratedRegex("""(?<=[ "])(benchmarks|examples|grammars|tests)/""")]
    private static partial Regex PathInCheckout();

    [GeneratedRegex("(?m)(?<=^> ).*")]
    private static partial Regex Typed();
}
