using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>OpenFst's table of symbols, such as Kaldi's <c>words.txt</c>: a word and its number on each line.</summary>
internal sealed class SymbolTable
{
    public const int MaxSymbols = 4_000_000;

    private readonly Dictionary<int, string> words = [];
    private readonly string file;

    private SymbolTable(string file) => this.file = file;

    public static SymbolTable Load(string path, CancellationToken cancellation = default)
    {
        var table = new SymbolTable(path);
        long characters = 0;
        foreach (var line in TextInput.Lines(path).Where(line => !line.IsBlank))
        {
            cancellation.ThrowIfCancellationRequested();
            if (line.Fields() is not [var word, var number])
                throw line.Refuse("a line of a symbol table must hold a word and its number");
            if (!table.words.TryAdd(line.Index(number, "a symbol's number"), word))
                throw line.Refuse($"the number {number} is given twice");
            if (table.words.Count > MaxSymbols || (characters += word.Length) > UtteranceReader.MaxCharacters)
                throw line.Refuse($"the table has more than {MaxSymbols} symbols or {UtteranceReader.MaxCharacters} characters");
        }

        return table;
    }

    /// <summary>The number 0 stands for no word, whatever the table calls it.</summary>
    public string Find(int number, Line line) => number == 0 ? ""
        : words.GetValueOrDefault(number) ?? throw line.Refuse($"the word number {number} is not in {file}");
}
