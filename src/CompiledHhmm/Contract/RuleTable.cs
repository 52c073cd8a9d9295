using System.Globalization;

namespace CompiledHhmm.Contract;

/// <summary>A rule without optional or repeated items. It reads at least one word.</summary>
/// <param name="Parent">The left side.</param>
/// <param name="Children">The right side.</param>
/// <param name="Cost">The negative base-2 logarithm of its probability.</param>
/// <param name="Alternative">Which of its symbol's alternatives it comes from, counted from 0.</param>
/// <param name="Absent">A bit for each item of that alternative that can be empty, set if this rule leaves it out.</param>
internal sealed record PlainRule(int Parent, int[] Children, double Cost, int Alternative, int Absent);

/// <summary>
/// A hand-written grammar as plain rules over numbers: first the open classes, then the words, then the symbols.
/// Its text has a directive or a rule on each line, as in <c>Query -> 'show' Kind [0.25] 0 1</c>, where the last two numbers
/// are a rule's <see cref="PlainRule.Alternative"/> and <see cref="PlainRule.Absent"/>.
/// </summary>
internal sealed class RuleTable
{
    private int[][]? homographs;

    public RuleTable(string text)
    {
        string[][] lines = [.. text.Split('\n').Select(line => line.Split(' '))];
        var directives = lines.Where(line => line[0][0] == '%').ToLookup(line => line[0], line => line.Skip(1).ToArray());
        string[][] rules = [.. lines.Where(line => line[0][0] != '%')];
        string[] used =
            [.. rules.SelectMany(rule => rule.Skip(2).Take(rule.Length - 5)).Where(name => name[0] == '\'').Distinct()];
        string[] classes = [.. OpenClass.BuiltIn, .. directives["%class"].Select(line => line[0])];
        string[] terminals = [.. classes, .. used.Union(directives["%skip"].SelectMany(words => words))];
        string[] names = [.. terminals, .. rules.Select(rule => rule[0]).Distinct()];
        var numbers = Enumerable.Range(0, names.Length).ToDictionary(symbol => names[symbol]);

        (Text, Classes, Terminals) = (text, classes.Length, terminals.Length);
        Names = [.. names.Select(name => name[0] == '\'' ? name[1..^1] : name)];
        (ListedWords, ListedNumbers) = (used.Length, used.Count(word => OpenClass.IsNumber(word[1..^1])));
        Start = numbers[directives["%start"].Single()[0]];
        Depth = (int)Number(directives["%depth"].Single()[0]);
        Total = Number(directives["%total"].Single()[0]);
        Skipped = [.. directives["%skip"].Select(words => Array.ConvertAll(words, word => numbers[word]))];
        Rules = [.. rules.Select(rule => new PlainRule(
            numbers[rule[0]],
            [.. rule.Skip(2).Take(rule.Length - 5).Select(name => numbers[name])],
            0 - Math.Log(Number(rule[^3][1..^1]), 2),
            (int)Number(rule[^2]),
            (int)Number(rule[^1])))];
        ByParent = Index(rule => rule.Parent);
        ByFirstChild = Index(rule => rule.Children[0]);
        ByKey = Words.ToLookup(word => WordKey.Of(Names[word]));
        Traits = Trait(GrammarTraits.Strict, directives.Contains("%strict"))
            | Trait(GrammarTraits.TakesNothing, directives.Contains("%empty"))
            | Trait(GrammarTraits.Homographs, ByKey.Count < Terminals - Classes)
            | Trait(GrammarTraits.Compounds, Words.Any(word => Names[word].IndexOf('-') > 0))
            | Trait(
                GrammarTraits.Numerals, ByKey.Any(key => NumberWords.Value(key.Key.AsSpan()) >= 0 || key.Key.All(char.IsDigit)))
            | Trait(GrammarTraits.Phrases,
                Rules.Any(rule => rule.Children.Any(child => child > (int)Slot.Number && child < Classes)));

        static GrammarTraits Trait(GrammarTraits trait, bool holds) => holds ? trait : GrammarTraits.None;
    }

    public string Text { get; }

    /// <summary>The spelling of each class, word and symbol.</summary>
    public string[] Names { get; }

    /// <summary>The number of open classes, which is that of the first word.</summary>
    public int Classes { get; }

    /// <summary>The number of classes and words, which is that of the first symbol.</summary>
    public int Terminals { get; }

    /// <summary>How many words the rules have, and how many of those are numbers in digits.</summary>
    public int ListedWords { get; }

    public int ListedNumbers { get; }

    public int Start { get; }

    public int Depth { get; }

    /// <summary>The probability of all trees within the depth, Z.</summary>
    public double Total { get; }

    public GrammarTraits Traits { get; }

    /// <summary>The words by their <see cref="WordKey"/>.</summary>
    public ILookup<string, int> ByKey { get; }

    /// <summary>The runs of words that may stand anywhere.</summary>
    public int[][] Skipped { get; }

    public PlainRule[] Rules { get; }

    /// <summary>For each symbol, the indices of its rules.</summary>
    public int[][] ByParent { get; }

    /// <summary>For each class, word and symbol, the indices of the rules that start with it.</summary>
    public int[][] ByFirstChild { get; }

    public IEnumerable<int> Words => Enumerable.Range(Classes, Terminals - Classes);

    /// <summary>
    /// Whether a symbol stands for a group or a list, so that trees do not show it. No author's symbol has a [.
    /// </summary>
    public static bool IsHidden(string symbol) => symbol.Contains('[');

    /// <summary>The words that have the same key as one, itself included.</summary>
    public int[] Homographs(int word) =>
        (homographs ??= [.. Words.Select(each => ByKey[WordKey.Of(Names[each])].ToArray())])[word - Classes];

    public bool IsWord(int symbol) => symbol >= Classes && symbol < Terminals;

    /// <summary>A class, word or symbol as a grammar has it.</summary>
    public string Show(int symbol) => IsWord(symbol) ? Quoted(Names[symbol]) : Names[symbol];

    public static string Quoted(string words) => words.Contains('\'') ? $"\"{words}\"" : $"'{words}'";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private int[][] Index(Func<PlainRule, int> key)
    {
        var groups = Enumerable.Range(0, Rules.Length).ToLookup(rule => key(Rules[rule]));
        return [.. Enumerable.Range(0, Names.Length).Select(symbol => groups[symbol].ToArray())];
    }
}
