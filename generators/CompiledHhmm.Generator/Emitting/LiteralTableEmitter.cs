using System.Globalization;
using System.Text;
using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Layout;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>
/// Emits the factored decoder's tables for a small hand-written grammar, with every word and weight spelled out.
/// </summary>
internal static class LiteralTableEmitter
{
    /// <summary>The compiler takes about a second for so many literals.</summary>
    private const int MostValues = 300_000, NumbersInLine = 16;

    public static bool Suits(ParserPlan plan) =>
        plan.Commands is not null && plan.Tables.Sum(table => (long)table.Values.Length) <= MostValues;

    public static SourceText Emit(ParserClass parser, ParserPlan plan)
    {
        var source = new SourceWriter(parser.OwnNamespace, "CompiledHhmm.Compiled");
        source.Lines("/// <summary>The bounded right-corner model and its lexicon, for reading word by word.</summary>");
        source.Open("internal sealed class GrammarTables : TableSource");
        source.Open("protected override TableData Find(string name) => name switch");
        foreach (var table in plan.Tables)
            source.Lines($"nameof({table.Name}) => {table.Name},");
        source.Lines("_ => throw Missing(name),");
        source.Close(";");
        foreach (var table in plan.Tables)
        {
            source.Lines($"\n/// <summary>{table.Summary}</summary>");
            source.Lines($"private static TableData {table.Name} => TableData.{Literal(table)};");
        }

        return source.Finish();
    }

    private static string Literal(Table table) => table.Values switch
    {
        byte[] text when table.Name is nameof(TableName.Labels) or nameof(TableName.CategoryNames) or nameof(TableName.Forms) =>
            $"Bytes(\n    {string.Join("\n    + ", Lines(Encoding.UTF8.GetString(text)))})",
        int[] numbers => List("Integers", numbers.Select(number => number.ToString(CultureInfo.InvariantCulture))),
        float[] weights => List("Weights", weights.Select(Weight)),
        _ => List("Bytes", table.ToBytes().Select(code => code.ToString(CultureInfo.InvariantCulture))),
    };

    private static string Weight(float weight) => weight == 0 ? "0" : weight.ToString("G9", CultureInfo.InvariantCulture) + "f";

    /// <summary>A long chain of sums would overflow the compiler's stack, so there are at most a hundred pieces.</summary>
    private static IEnumerable<string> Lines(string text)
    {
        string[] lines = text.Split('\n');
        int inPiece = Math.Max(8, lines.Length / 100 + 1);
        return Chunks(lines, inPiece).Select((piece, index) =>
            SymbolDisplay.FormatLiteral((index > 0 ? "\n" : "") + string.Join("\n", piece), quote: true) + "u8");
    }

    private static string List(string method, IEnumerable<string> values) =>
        $"{method}(\n[\n{string.Concat(Chunks(values, NumbersInLine).Select(line => $"    {string.Join(", ", line)},\n"))}])";

    private static IEnumerable<IEnumerable<string>> Chunks(IEnumerable<string> items, int size) =>
        items.Select((item, index) => (item, Chunk: index / size)).GroupBy(each => each.Chunk, each => each.item);
}
