using System.Globalization;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>Whether an arc has one label, or an input label before its word.</summary>
internal enum ArcKind { Acceptor = 1, Transducer }

/// <summary>
/// The text of OpenFst's <c>fstprint</c>, and Kaldi's archives of it. An arc is <c>from to [input] word [weight]</c> and a final
/// state is <c>state [weight]</c>. Weights are costs. Kaldi puts a key before each lattice, and weighs by <c>graph,acoustic</c>.
/// </summary>
internal sealed class FstFormat(SymbolTable? symbols, ArcKind? arcs) : IUtteranceFormat
{
    private const int MostFields = 5, LongestKey = 1000;

    /// <summary>
    /// A lone number is a final state, unless a blank line has ended a lattice that has a key. Where every line is followed by
    /// a blank one, that takes a wider gap.
    /// </summary>
    public bool Begins(Line line, List<Line> before) => Alone(line) is { } key && (!Values.IsIndex(key)
        || (Alone(before[0]) is not null
            && line.Number - before[^1].Number > (before is [var first, var second, ..] ? second.Number - first.Number : 1)));

    public Utterance Parse(List<Line> lines)
    {
        string? key = Alone(lines[0]);
        var body = lines[(key is null ? 0 : 1)..];
        if (body.Count == 0)
            throw lines[0].Refuse($"the lattice {Excerpt.Quoted(key)} is empty, and so has no path");

        int labels = (int)(arcs ?? KindOf(body));
        bool hasNumbers = body.Select(Fields).All(fields => fields.Length < 2 + labels || Values.IsIndex(fields[1 + labels]));
        var builder = new LatticeBuilder();
        foreach (var line in body)
        {
            string[] fields = Fields(line);
            bool isFinal = fields.Length <= 2;
            int from = line.Index(fields[0], "a state"), weight = isFinal ? 1 : 2 + labels;
            if (fields.Length < weight || fields.Length > weight + 1)
                throw line.Refuse($"an arc of this lattice has {weight} fields and perhaps a weight, not {fields.Length} fields");

            var (acoustic, graph) = fields.Length > weight ? Costs(fields[weight], line) : (0, 0);
            int to = isFinal ? LatticeBuilder.ExtraEnd : line.Index(fields[1], "a state");
            string? word = isFinal ? null : Values.Word(hasNumbers ? Symbol(fields[1 + labels], line) : fields[1 + labels]);
            builder.Add(new LatticeLink(from, to, word, 0 - acoustic, 0 - graph), line.Number);
        }

        int start = body[0].Index(Fields(body[0])[0], "a state");
        return builder.Build(key ?? UtteranceReader.NameOf(lines[0].File), start, LatticeBuilder.ExtraEnd, lines[0]);
    }

    private static string? Alone(Line line) => line.Text.Length <= LongestKey && line.Fields() is [var only] ? only : null;

    private static string[] Fields(Line line) => line.Fields() is { Length: <= MostFields } fields
        ? fields
        : throw line.Refuse("this is no line of a lattice or an n-best list: it has too many fields for an arc");

    /// <summary>Only an arc of four fields can be of either kind, and its last field nearly always tells which.</summary>
    private static ArcKind KindOf(List<Line> body)
    {
        Line? doubtful = null;
        bool looksWeighted = false;
        foreach (var line in body)
        {
            switch (Fields(line))
            {
                case { Length: 3 }:
                    return ArcKind.Acceptor;
                case { Length: 5 }:
                    return ArcKind.Transducer;
                case [_, _, var label, var last] when label == last:
                    break;
                case [_, _, var label, var last] when Values.IsIndex(last):
                    (doubtful, looksWeighted) = (doubtful ?? line, looksWeighted || !Values.IsIndex(label));
                    break;
                case [_, _, _, var last] when IsWeight(last):
                    return ArcKind.Acceptor;
                case [_, _, _, [>= '0' and <= '9', ..] or ['-' or '.', >= '0' and <= '9', ..]]:
                    // A word such as "3d", or else a weight that was mistyped.
                    break;
                case { Length: 4 }:
                    return ArcKind.Transducer;
            }
        }

        return looksWeighted ? ArcKind.Acceptor
            : doubtful is { } arc
            ? throw arc.Refuse("the last number could be a word or a weight; say which with --arcs, or write weights as 1.0")
            : ArcKind.Transducer;
    }

    private static bool IsWeight(string field) =>
        field.Split(',', 3).Take(2).All(cost => cost is "Infinity" or "inf" || (cost.Any(char.IsAsciiDigit)
            && double.TryParse(cost, NumberStyles.Float, CultureInfo.InvariantCulture, out _)));

    /// <summary>After Kaldi's two costs comes the alignment, which is of no use here.</summary>
    private static (double Acoustic, double Graph) Costs(string weight, Line line)
    {
        double Cost(string text) => line.Score(text, "a weight", zero: double.PositiveInfinity);
        return weight.Split(',', 3) is [var graph, var acoustic, ..] ? (Cost(acoustic), Cost(graph)) : (Cost(weight), 0);
    }

    private string Symbol(string label, Line line) => symbols?.Find(line.Index(label, "a word"), line)
        ?? throw line.Refuse("the words are numbers; name their symbol table, as with --symbols words.txt");
}
