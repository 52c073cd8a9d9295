using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Treebanks;

public sealed class TreebankTests
{
    [Fact]
    public void A_folder_is_read_in_ordinal_order_without_its_other_files()
    {
        using var folder = new TempFolder();
        folder.Write("b.mrg", "(X 3)");
        folder.Write("a/deep/z.mrg", "(X 2)");
        folder.Write("C.mrg", "(X 1)");
        foreach (string other in new[] { "ReadMe.txt", "a/LICENSE", "count.sh", ".DS_Store", ".git/config" })
            folder.Write(other, "not a tree");

        Assert.Equal(["1", "2", "3"], Treebank.Read([folder.Root]).Select(entry => entry.Tree.Text));
    }

    [Fact]
    public void A_file_that_is_named_is_read_whatever_its_name()
    {
        using var folder = new TempFolder();
        string path = folder.Write(".readme", "(X x)");

        Assert.Equal(path, Treebank.Read([path]).Single().File);
    }
}
