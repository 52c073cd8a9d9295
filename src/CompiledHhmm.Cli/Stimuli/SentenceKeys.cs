using System.Globalization;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Stimuli;

/// <summary>The columns of a table that say which rows make one sentence.</summary>
internal sealed class SentenceKeys(Table table, string[] names)
{
    private readonly string[][] columns = [.. names.Select(name => Array.ConvertAll(table.Column(name), Table.AsSeen))];

    /// <summary>
    /// The runs of rows with one key. An empty cell repeats the one above it, as a spreadsheet's merged cells do.
    /// A slip in the keys would silently cut a sentence in two, so the first of each kind gets a warning.
    /// </summary>
    public List<Range> Runs(Action<string> warn)
    {
        foreach (var (name, cells) in names.Zip(columns))
            WarnOfSpellings(name, cells, warn);

        string[] key = [.. names.Select(_ => "")];
        List<int> starts = [0];
        Dictionary<string, int> firstRows = [];
        bool hasWarned = false;
        for (int row = 0; row < table.Rows.Count; row++)
        {
            string[] next = [.. columns.Select((cells, column) => cells[row] is "" ? key[column] : cells[row])];
            if (next.SequenceEqual(key))
                continue;

            key = next;
            starts.Add(row);
            string whole = string.Join('\n', key);
            if (firstRows.TryAdd(whole, row) || hasWarned)
                continue;
            hasWarned = true;
            warn($"{Place(row)}: the key {Excerpt.Quoted(string.Join(", ", key))} of line {table.Rows[firstRows[whole]].Line} "
                + "comes back after other rows, and starts another sentence; if these rows make one, sort the table by its key");
        }

        return [.. starts.Zip(starts.Skip(1).Append(table.Rows.Count), (start, end) => start..end)];
    }

    /// <summary>What is left of a cell without its capitals, its spaces, and the way in which a number is written.</summary>
    private static string Gist(string cell) =>
        decimal.TryParse(cell, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal number)
            && decimal.IsInteger(number)
            ? number.ToString("0", CultureInfo.InvariantCulture)
            : string.Concat(cell.Where(c => c is not (' ' or '_'))).ToUpperInvariant();

    private void WarnOfSpellings(string name, string[] cells, Action<string> warn)
    {
        Dictionary<string, string> spellings = [];
        foreach (var (row, cell) in cells.Index().Where(each => each.Item is not ""))
        {
            if (spellings.TryAdd(Gist(cell), cell) || spellings[Gist(cell)] == cell)
                continue;
            warn($"{Place(row)}: the column '{name}' has both {Excerpt.Quoted(spellings[Gist(cell)])} and "
                + $"{Excerpt.Quoted(cell)}, which count as two keys; if they are one, spell them alike");
            return;
        }
    }

    private string Place(int row) => $"{table.File}:{table.Rows[row].Line}";
}
