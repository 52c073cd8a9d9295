using System.Security.Cryptography;

namespace CompiledHhmm.Training.Runs;

/// <summary>A checkpoint's file. It starts with a hash of the run that it belongs to, and ends with a hash of itself.</summary>
internal sealed class SealedFile(string folder, string name, byte[] identity)
{
    private readonly string path = Path.Combine(folder, name);

    public void Write(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(identity);
        write(writer);
        writer.Write(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
        Directory.CreateDirectory(folder);
        AtomicFile.Write(path, bytes.WriteTo);
    }

    /// <summary>The contents, or null if the file is missing, damaged or another run's.</summary>
    public BinaryReader? Open()
    {
        byte[] bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        int end = bytes.Length - SHA256.HashSizeInBytes;
        if (end < identity.Length || !bytes.StartsWith(identity) || !bytes.EndsWith(SHA256.HashData(bytes.AsSpan(0, end))))
            return null;
        return new BinaryReader(new MemoryStream(bytes, identity.Length, end - identity.Length));
    }
}
