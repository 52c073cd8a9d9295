using System.Collections.Concurrent;

namespace CompiledHhmm.Training.Runs;

/// <summary>Writes a file so that it is either whole or as it was before: beside its place, and then renamed.</summary>
internal static class AtomicFile
{
    private const string Suffix = ".partial";

    private static readonly ConcurrentDictionary<string, bool> Unfinished = [];

    public static void Write(string path, Action<Stream> write)
    {
        string partial = $"{path}.{Path.GetRandomFileName()}{Suffix}";
        Unfinished[partial] = true;
        try
        {
            DeleteOrphans(Path.GetFullPath(path), Path.GetFileName(partial).Length);

            // The file stays open, and so locked, for as long as it has its passing name.
            using var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
            write(stream);
            stream.Flush(flushToDisk: true);
            File.Move(partial, path, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException && fault.Message.Contains(Suffix))
        {
            // The passing name means nothing to the user.
            string passing = Path.GetFullPath(partial);
            string cause = fault.Message.Replace($" : '{passing}'", "").Replace(passing, path);
            throw new IOException($"{path}: cannot be written: {cause}", fault);
        }
        finally
        {
            Discard(partial);
        }
    }

    /// <summary>Deletes whatever is still being written, for a process that must end at once.</summary>
    public static void DiscardUnfinished()
    {
        foreach (string partial in Unfinished.Keys)
            Discard(partial);
    }

    private static void Discard(string partial)
    {
        if (File.Exists(partial))
            File.Delete(partial);
        Unfinished.TryRemove(partial, out _);
    }

    /// <summary>A killed process cannot tidy up, so the next one to write the same file does.</summary>
    private static void DeleteOrphans(string path, int nameLength)
    {
        var siblings = Directory.EnumerateFiles(Path.GetDirectoryName(path)!, $"*{Suffix}");
        foreach (string orphan in siblings.Where(file =>
            file.StartsWith($"{path}.", StringComparison.Ordinal) && Path.GetFileName(file).Length == nameLength))
        {
            try
            {
                new FileStream(orphan, FileMode.Open, FileAccess.Read, FileShare.None, 1, FileOptions.DeleteOnClose).Dispose();
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // Its writer is alive and holds the lock, or it is someone else's.
            }
        }
    }
}
