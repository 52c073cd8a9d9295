using CompiledHhmm.Commands;
using CompiledHhmm.Contract;
using CompiledHhmm.Semantics.Worlds.Denotations;
using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>The rules in a parser's table of meanings. A word's number is the complement of its form in the lexicon.</summary>
internal sealed class MeaningGrammar
{
    /// <summary>The symbols that every grammar has.</summary>
    public const int Goal = 0, End = 1, Name = 2, AnyWord = 3, AnyNumber = 4, AnyDigits = 5;

    private static readonly string[] Fixed =
        [" goal", " end", WorldName.Symbol, OpenClass.Word, OpenClass.Number, OpenClass.Digits];

    private readonly WordIndex lexicon;
    private readonly HashSet<int> withinClasses = [];
    private readonly Dictionary<string, int> symbols = Enumerable.Range(0, Fixed.Length).ToDictionary(symbol => Fixed[symbol]);

    public MeaningGrammar(byte[] meanings, WordIndex lexicon, CommandParser? commands)
    {
        (this.lexicon, Typed) = (lexicon, new TypedWords(lexicon, commands));
        using var table = new BinaryReader(new MemoryStream(meanings));

        // A sentence is read as the argument of an action, so that a bare phrase must refer too.
        Top = new(Goal, [Symbol(table), End], 0, new(MeaningOp.Do, "", 0, new Expression(MeaningOp.Child, "", 0)));
        MeaningRule[] rules = [.. Enumerable.Range(0, table.ReadInt32()).Select(_ => new MeaningRule(
            Symbol(table),
            [.. Enumerable.Range(0, table.ReadInt32()).Select(_ => Symbol(table))],
            Math.Log(table.ReadDouble()),
            Expression.Read(table)))];
        Starting = rules.ToLookup(rule => rule.Children[0]);
        OpenedByWords = rules.Where(rule => rule.Children[0] < 0).ToLookup(rule => rule.Parent);
        OpenedBySymbols = rules.Where(rule => rule.Children[0] >= 0).ToLookup(rule => rule.Parent);
        var classes = commands?.Grammar.Table.Names[..commands.Grammar.Table.Classes] ?? [];
        foreach (var (slot, name) in classes.Select((name, slot) => (slot, name)))
        {
            if (symbols.TryGetValue(OpenClass.SymbolOf(OpenClass.FormOf(name)), out int symbol))
                Classes[symbol] = (slot, name);
        }
    }

    public TypedWords Typed { get; }

    /// <summary>The hidden symbols that stand for classes of phrases, each with its class.</summary>
    public Dictionary<int, (int Slot, string Name)> Classes { get; } = [];

    public MeaningRule Top { get; }

    /// <summary>The rules by their first child.</summary>
    public ILookup<int, MeaningRule> Starting { get; }

    /// <summary>By parent, the rules whose first child is a word.</summary>
    public ILookup<int, MeaningRule> OpenedByWords { get; }

    /// <summary>By parent, the other rules.</summary>
    public ILookup<int, MeaningRule> OpenedBySymbols { get; }

    public int WordCount => lexicon.Count;

    public IEnumerable<string> Words =>
        Enumerable.Range(0, WordCount).Select(form => lexicon.Spelling(form).ToString()).Where(word => word[0] != ' ');

    /// <summary>Splits raw text, and counts its offsets from <paramref name="start"/>.</summary>
    public Token[] Tokenize(string text, long start = 0) =>
        [.. Typed.Rejoin(Tokenizer.Tokenize(text)).Select(token => token with { Start = start + token.Start })];

    /// <summary>Whether a symbol stands for a class of phrases, or for a part of one.</summary>
    public bool IsWithinClass(int symbol) => withinClasses.Contains(symbol);

    /// <summary>How the grammar spells a word or an open class, or null for any other symbol.</summary>
    public string? Spelling(int symbol) => symbol switch
    {
        < 0 => lexicon.Spelling(~symbol).ToString(),
        Name => WorldName.Symbol,
        AnyWord or AnyNumber => OpenClass.NameOf(Fixed[symbol]),
        _ => Classes.GetValueOrDefault(symbol).Name,
    };

    private int Symbol(BinaryReader table)
    {
        var (isSymbol, text) = (table.ReadBoolean(), table.ReadString());
        if (!isSymbol && OpenClass.NameOf(text) is null)
            return ~lexicon.Find(text).Form;
        if (symbols.TryAdd(text, symbols.Count) && text.EndsWith(OpenClass.SymbolOf(" "), StringComparison.Ordinal))
            withinClasses.Add(symbols[text]);
        return symbols[text];
    }
}
