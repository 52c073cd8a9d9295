using System.Globalization;
using System.Text;
using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Layout;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>
/// Emits a parser's tables as static data. Short tables of integers are spelled out. The rest are base64 in UTF-8
/// literals, because the compiler needs minutes and gigabytes for millions of numeric literals.
/// </summary>
internal static class TableEmitter
{
    private const int MostSpelledOut = 1024, NumbersInLine = 20, BytesInLine = 3 * 1024;

    public static SourceText Emit(ParserClass parser, ParserPlan plan)
    {
        // The code has this one as a switch.
        var tables = plan.Tables.Where(table => table.Name != nameof(TableName.Situations)).ToList();
        var source = new SourceWriter(parser.OwnNamespace, "CompiledHhmm.Compiled");
        source.Lines("/// <summary>The bounded right-corner model and its lexicon, worked out at build time.</summary>");
        source.Open("internal sealed class GrammarTables : TableSource");
        source.Open("protected override TableData Find(string name) => name switch");
        foreach (var table in tables)
            source.Lines($"nameof({table.Name}) => {table.Name},");
        source.Lines("_ => throw Missing(name),");
        source.Close(";");

        foreach (var table in tables)
        {
            source.Lines($"\n/// <summary>{table.Summary}</summary>");
            if (table.Values is int[] { Length: <= MostSpelledOut } numbers)
                SpellOut(source, table.Name, numbers);
            else if (table.IsText)
                Quote(source, table.Name, table.ToBytes());
            else
                Pack(source, table.Name, table.ToBytes());
        }

        return source.Finish();
    }

    private static void SpellOut(SourceWriter source, string name, int[] numbers)
    {
        source.Lines($"private static TableData {name} => TableData.Integers(\n[");
        for (int start = 0; start < numbers.Length; start += NumbersInLine)
        {
            var line = numbers.Skip(start).Take(NumbersInLine).Select(number => number.ToString(CultureInfo.InvariantCulture));
            source.Lines($"    {string.Join(", ", line)},");
        }

        source.Lines("]);");
    }

    private static void Quote(SourceWriter source, string name, byte[] lines)
    {
        source.Lines($"private static TableData {name} => TableData.Bytes(\"\"\"");
        foreach (string line in Encoding.ASCII.GetString(lines).Split('\n'))
            source.Continuation(line.ToCharArray(), line.Length);
        source.Lines("    \"\"\"u8);");
    }

    private static void Pack(SourceWriter source, string name, byte[] bytes)
    {
        source.Lines($"private static TableData {name} => TableData.Packed(\"\"\"");
        char[] line = new char[BytesInLine / 3 * 4];
        for (int start = 0; start == 0 || start < bytes.Length; start += BytesInLine)
        {
            int count = Math.Min(BytesInLine, bytes.Length - start);
            source.Continuation(line, count == 0 ? 0 : Convert.ToBase64CharArray(bytes, start, count, line, 0));
        }

        source.Lines("    \"\"\"u8);");
    }
}
