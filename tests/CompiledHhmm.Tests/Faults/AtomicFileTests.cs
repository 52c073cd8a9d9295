using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Tests.Faults;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_full_disk_leaves_the_old_file_alone_and_names_it()
    {
        string path = folder.Write("model", "old");

        var fault = Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException($"No space left on device : '{((FileStream)stream).Name}'");
        }));

        Assert.Equal($"{path}: cannot be written: No space left on device", fault.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void What_a_killed_writer_left_is_removed_and_nothing_else()
    {
        string path = folder.PathOf("model");
        folder.Write("model.abcdefgh.ijk.partial", "half");
        string[] others = [folder.Write("model.partial", "mine"), folder.Write("other.abcdefgh.ijk.partial", "theirs")];

        AtomicFile.Write(path, stream => stream.Write("new"u8));

        Assert.Equal([path, .. others], Directory.GetFiles(folder.Root).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_writer_that_is_still_at_work_is_left_to_finish()
    {
        string path = folder.PathOf("model");

        AtomicFile.Write(path, slow =>
        {
            AtomicFile.Write(path, quick => quick.Write("quick"u8));
            slow.Write("slow"u8);
        });

        Assert.Equal("slow", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }
}
