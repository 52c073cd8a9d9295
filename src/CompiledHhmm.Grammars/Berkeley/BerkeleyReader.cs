using System.Globalization;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.Berkeley;

/// <summary>A latent state of a label, which the export writes as <c>NP_3</c>.</summary>
internal readonly record struct Substate(string Label, int State);

/// <summary>A line of the rules. A unary rule has no left child.</summary>
internal readonly record struct BerkeleyRule(Substate Parent, Substate? Left, Substate Right, float Weight);

/// <summary>A line of the lexicon: a word or a signature of unknown words, with a weight for each state of its tag.</summary>
internal sealed record BerkeleyWord(string Tag, string Word, double[] Weights);

/// <summary>Reads the two files that the Berkeley parser's <c>WriteGrammarToTextFile</c> writes.</summary>
internal sealed class BerkeleyReader(Func<string, TextReader> open, GrammarNotes notes)
{
    public const int MostLines = 8_000_000, MostStates = 256;

    /// <summary>The export lists weights down to 1e-30. They make up most of its lines, and decide no tree.</summary>
    private const double Negligible = 1e-10;

    private static readonly char[] Blanks = [' ', '\t', '\u00A0', '\uFEFF'];

    private readonly Dictionary<string, Substate> substates = [];

    public List<BerkeleyRule> Rules(string path) =>
        [.. Lines<BerkeleyRule>(path, "a rule such as NP_0 -> DT_1 NN_0 0.25", Rule).Where(rule => rule.Weight > Negligible)];

    public List<BerkeleyWord> Words(string path) => [.. Lines<BerkeleyWord>(path, "a word such as NN dog [0.01, 0.002]", Word)];

    private delegate bool LineParser<T>(string[] fields, out T item);

    private IEnumerable<T> Lines<T>(string path, string expected, LineParser<T> parse)
    {
        using var text = open(path);
        int found = 0;
        for (int number = 1; !notes.IsFull && text.ReadLine() is { } line; number++)
        {
            if (line.Split(Blanks, StringSplitOptions.RemoveEmptyEntries) is not [_, ..] fields)
                continue;
            ModelLimits.Check(++found, MostLines, "lines in one file");
            if (parse(fields, out var item))
                yield return item;
            else
                notes.Error(ModelFault.Syntax, new(number, 1, line.Length), $"expected {expected}: export it again", path);
        }

        if (found == 0)
            notes.Error(ModelFault.Syntax, new(1), "the file is empty: export the grammar again", path);
    }

    private bool Rule(string[] fields, out BerkeleyRule rule)
    {
        rule = default;
        if (fields is not [_, "->", _, _, ..] || fields.Length > 5 || Weight(fields[^1]) is not { } weight)
            return false;
        var left = fields.Length == 5 ? Substate(fields[2]) : null;
        if ((Substate(fields[0]), Substate(fields[^2])) is not ({ } parent, { } right) || (fields.Length == 5 && left is null))
            return false;
        rule = new BerkeleyRule(parent, left, right, (float)weight);
        return true;
    }

    private static bool Word(string[] fields, out BerkeleyWord word)
    {
        word = null!;
        if (fields is not [var tag, var spelling, ['[', ..], ..] || fields[^1][^1] != ']' || fields.Length - 2 > MostStates)
            return false;
        double?[] weights = [.. fields.Skip(2).Select(field => Weight(field.Trim('[', ',', ']')))];
        word = new BerkeleyWord(tag, spelling, [.. weights.OfType<double>()]);
        return word.Weights.Length == weights.Length;
    }

    private Substate? Substate(string name)
    {
        if (substates.TryGetValue(name, out var known))
            return known;
        int mark = name.LastIndexOf('_');
        if (mark < 1 || !byte.TryParse(name[(mark + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out byte state))
            return null;
        ModelLimits.Check(substates.Count + 1, ModelLimits.States, "states");
        return substates[name] = new Substate(name[..mark], state);
    }

    private static double? Weight(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight) && weight is >= 0 and <= 1e6
            ? weight
            : null;
}
