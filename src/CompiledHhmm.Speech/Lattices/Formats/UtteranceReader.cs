using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>Tells a file's format from its first line, and reads it an utterance at a time.</summary>
internal sealed class UtteranceReader(SymbolTable? symbols = null, ArcKind? arcs = null, CancellationToken cancellation = default)
{
    public const int MaxLines = 1_000_000, MaxCharacters = 64_000_000;

    /// <summary>A bad utterance goes to <paramref name="onFault"/>. What stops the whole file is thrown.</summary>
    public IEnumerable<Utterance> Read(IEnumerable<Line> lines, string file, Action<InputException> onFault)
    {
        foreach (var (format, its) in Split(lines, file))
        {
            Utterance utterance;
            try
            {
                utterance = format.Parse(its);
            }
            catch (InputException fault)
            {
                onFault(fault);
                continue;
            }

            yield return utterance;
        }
    }

    /// <summary>The name of an utterance that has none of its own.</summary>
    public static string NameOf(string file) =>
        Path.GetFileNameWithoutExtension(file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file);

    private IEnumerable<(IUtteranceFormat Format, List<Line> Lines)> Split(IEnumerable<Line> lines, string file)
    {
        IUtteranceFormat? format = null;
        List<Line> open = [];
        long characters = 0;
        foreach (var line in lines)
        {
            cancellation.ThrowIfCancellationRequested();
            if (line.IsBlank || line.Text.AsSpan().TrimStart()[0] == '#')
                continue;
            format ??= Detect(line);
            if (open.Count > 0 && format.Begins(line, open))
            {
                yield return (format, open);
                (open, characters) = ([], 0);
            }

            open.Add(line);
            if (open.Count > MaxLines || (characters += line.Text.Length) > MaxCharacters)
                throw line.Refuse($"one utterance has more than {MaxLines} lines or {MaxCharacters} characters; prune it");
        }

        yield return (format ?? throw new InputException(file, 0, "the file holds no lattice and no n-best list"), open);
    }

    private IUtteranceFormat Detect(Line first) =>
        first.Text.Contains(MosesFormat.Separator, StringComparison.Ordinal) ? new MosesFormat()
        : first.Fields()[0].Contains('=', StringComparison.Ordinal) ? new SlfFormat()
        : new FstFormat(symbols, arcs);
}
