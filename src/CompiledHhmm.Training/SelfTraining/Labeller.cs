using System.Security.Cryptography;
using System.Text;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.SelfTraining;

/// <summary>Gives raw sentences model-labelled trees. Each finished batch is a checkpoint.</summary>
/// <param name="teacher">The parser that labels them.</param>
/// <param name="identity">What tells this teacher from any other.</param>
/// <param name="folder">Where to keep checkpoints, if anywhere.</param>
internal sealed class Labeller(Parser teacher, string identity, string? folder)
{
    private const int BatchSize = 4_000;

    /// <summary>The trees of the sentences that have a whole parse. Only one batch of them is in memory at a time.</summary>
    public IEnumerable<Tree> Label(string[][] sentences, ParallelOptions parallel, Action<double> report)
    {
        foreach (var (index, batch) in sentences.Chunk(BatchSize).Index())
        {
            var file = folder is null ? null : new SealedFile(folder, $"labelled-{index}.trees", Identify(batch));
            using var saved = file?.Open();
            string text = saved?.ReadString() ?? Parse(batch, parallel);
            if (saved is null)
                file?.Write(writer => writer.Write(text));
            foreach (var entry in PennReader.Read(new StringReader(text), "model-labelled trees"))
                yield return entry.Tree;
            report(Math.Min(1, (index + 1.0) * BatchSize / sentences.Length));
        }
    }

    private string Parse(string[][] batch, ParallelOptions parallel)
    {
        string[] lines = new string[batch.Length];
        Parallel.For(0, batch.Length, parallel, index =>
            lines[index] = teacher.ParseWords(batch[index], Preset.Accurate) is { IsFallback: false } parse ? $"{parse}\n" : "");
        return string.Concat(lines);
    }

    private byte[] Identify(string[][] batch) =>
        SHA256.HashData(
            Encoding.UTF8.GetBytes(string.Join('\n', batch.Select(words => string.Join(' ', words)).Append(identity))));
}
