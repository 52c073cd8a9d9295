using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Stimuli;

/// <summary>Reads a CSV or TSV. The name of one column is enough to find its header and its delimiter.</summary>
internal static class TableReader
{
    private const int LastHeaderLine = 20, MaxCells = 100_000_000;

    private static readonly TextLimits Limits = new(Characters: 200_000_000, Lines: 5_000_000, LineLength: 1_000_000);

    public static Table Read(TextReader text, string file, string column, Action<string> warn)
    {
        string[] lines = TextInput.AllLines(text, file, Limits);
        var (dialect, headerLine) = FindHeader(lines, file, column);
        if (lines.Take(headerLine - 1).Any(line => !string.IsNullOrWhiteSpace(line)))
            warn($"{file}:{headerLine}: this is the header, and what stands above it is left out");

        var rows = ReadRows(lines[(headerLine - 1)..], headerLine, dialect, file);
        int width = Width(rows);
        if ((long)rows.Count * width > MaxCells)
            throw new InputException(file, 0, $"the table has more than {MaxCells} cells; split it up");
        return new Table(file, Fit(rows[0], width, file), [.. rows.Skip(1).Select(row => Fit(row, width, file))]);
    }

    /// <summary>The first line that names the column, unless one above it is too full to be a title.</summary>
    private static (Dialect Dialect, int Line) FindHeader(string[] lines, string file, string column)
    {
        var readings = (
            from line in lines.Take(LastHeaderLine).Index()
            from dialect in Dialect.All
            from row in dialect.Read([line.Item], line.Index + 1).Rows
            select (Dialect: dialect, Row: row, Filled: row.Cells.Count(cell => cell.Length > 0))).ToList();
        if (readings.Count == 0)
            throw new InputException(file, 0, $"there is no header in the first {LastHeaderLine} lines");

        var candidates = readings.Where(reading => Table.ColumnsNamed(column, reading.Row).Length > 0);
        foreach (var (dialect, row, filled) in candidates.OrderBy(reading => !reading.Row.Cells.Contains(column)))
        {
            var above = readings.Where(reading => reading.Dialect == dialect && reading.Row.Line < row.Line);
            if (above.All(title => title.Filled < Math.Max(filled, 2)))
                return (dialect, row.Line);
        }

        var likeliest = readings.Where(reading => reading.Filled > 1).DefaultIfEmpty(readings[0]).First();
        throw Table.NoSuchColumn(file, likeliest.Row, column);
    }

    /// <summary>Quotes are text if they are broken or run over lines, while each line is a whole row without them.</summary>
    private static List<Row> ReadRows(string[] lines, int firstLine, Dialect dialect, string file)
    {
        var (quoted, brokenLine) = dialect.Read(lines, firstLine);
        if (brokenLine is null && !quoted.Any(row => row.Cells.Any(cell => cell.Contains('\n'))))
            return quoted;

        var bare = (dialect with { IsQuoted = false }).Read(lines, firstLine).Rows;
        if (bare[0].Cells.SequenceEqual(quoted[0].Cells) && bare.All(row => row.Cells.Length == bare[0].Cells.Length))
            return bare;
        return brokenLine is { } line
            ? throw new InputException(file, line,
                "a quote is unclosed or inside a cell; enclose the cell in quotes, and double its own")
            : quoted;
    }

    /// <summary>A delimiter at the end of every line leaves a last column with neither a name nor any text.</summary>
    private static int Width(List<Row> rows) =>
        Math.Min(rows[0].Cells.Length, rows.Max(row => Array.FindLastIndex(row.Cells, cell => cell.Length > 0)) + 1);

    /// <summary>Empty cells at the end of a row may be missing, or spare.</summary>
    private static Row Fit(Row row, int width, string file)
    {
        if (row.Cells.Skip(width).Any(cell => cell.Length > 0))
        {
            throw new InputException(file, row.Line, $"the row has {row.Cells.Length} cells but the header has {width}; "
                + "name every column, and quote cells that hold the delimiter");
        }

        return row.Cells.Length == width
            ? row
            : row with { Cells = [.. row.Cells.Concat(Enumerable.Repeat("", width)).Take(width)] };
    }
}
