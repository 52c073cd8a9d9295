using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>
/// The words of each utterance, as Kaldi writes them (<c>name words</c>), or as NIST and Sphinx do (<c>words (name)</c>).
/// For n-best lists there may be no names: line 1 then belongs to list 0, as Moses has it.
/// </summary>
internal sealed class TranscriptFile
{
    private const int MaxWords = 10_000;

    private static readonly TextLimits Limits = new(Characters: 32_000_000, Lines: 1_000_000);

    private readonly string file;
    private readonly List<Line> lines = [];
    private readonly ILookup<string, Line> named;
    private readonly bool isNameLast, isNumbered;

    public TranscriptFile(string path)
    {
        file = path;
        long characters = 0;
        foreach (var line in TextInput.Lines(path))
        {
            if (Limits.Excess(line, characters += line.Text.Length) is { } excess)
                throw line.Refuse(excess);
            if (line.Text.Length > MaxWords && line.Fields().Length > MaxWords)
                throw line.Refuse($"one utterance has more than {MaxWords} words");
            lines.Add(line);
        }

        var filled = lines.FindAll(line => !line.IsBlank);
        (Count, isNameLast) = (filled.Count, filled.TrueForAll(line => NameLast(line.Fields()) is not null));
        named = filled.ToLookup(line => Parts(line).Name);
        isNumbered = named.All(group => Values.IsIndex(group.Key));
    }

    /// <summary>The number of utterances.</summary>
    public int Count { get; }

    public string[] Find(Utterance utterance)
    {
        string name = Excerpt.Quoted(utterance.Name);
        int place = utterance.Lattice is null && !isNumbered && int.TryParse(utterance.Name, out int number) ? number : -1;
        string[] words = named[utterance.Name].ToArray() switch
        {
            _ when place >= 0 && place < lines.Count => lines[place].Fields(),
            [var only] => Parts(only).Words,
            [_, var again, ..] => throw again.Refuse($"the utterance {name} is given twice"),
            [] => throw new InputException(file, 0, $"no line starts with the name of the utterance {name}"),
        };
        return [.. utterance.Lattice is null ? words.Where(MosesFormat.IsWord) : words.Select(Values.Word).OfType<string>()];
    }

    private (string Name, string[] Words) Parts(Line line) =>
        line.Fields() is var fields && isNameLast ? NameLast(fields)!.Value : (fields[0], fields[1..]);

    /// <summary>Sphinx may put a score behind the name.</summary>
    private static (string Name, string[] Words)? NameLast(string[] fields) => fields switch
    {
        [.. var words, ['(', _, .., ')'] name] => (name[1..^1], words),
        [.. var words, ['(', _, ..] name, [.., ')']] => (name[1..], words),
        _ => null,
    };
}
