using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Cli.Stimuli;

/// <summary>The cells of a row, and the line on which it starts.</summary>
internal sealed record Row(string[] Cells, int Line);

/// <summary>A user's table. Every row is as wide as the header.</summary>
internal sealed record Table(string File, Row Header, IReadOnlyList<Row> Rows)
{
    private const int LongestListing = 200;

    /// <summary>The cells of the one column that has this name.</summary>
    public string[] Column(string name) => ColumnsNamed(name, Header) switch
    {
        [] => throw NoSuchColumn(File, Header, name),
        [var index] => [.. Rows.Select(row => row.Cells[index])],
        _ => throw new InputException(File, Header.Line, $"several columns are named '{name}'; rename all but one"),
    };

    /// <summary>The columns with exactly this name, or else those that differ from it only in capitals or unseen ways.</summary>
    public static int[] ColumnsNamed(string name, Row header)
    {
        string seen = AsSeen(name);
        return Matching(cell => cell == name) is [_, ..] exact
            ? exact
            : Matching(cell => AsSeen(cell).Equals(seen, StringComparison.OrdinalIgnoreCase));

        int[] Matching(Func<string, bool> matches) =>
            [.. header.Cells.Index().Where(cell => matches(cell.Item)).Select(cell => cell.Index)];
    }

    /// <summary>One spelling for cells that look alike: with composed accents, and with single plain spaces.</summary>
    public static string AsSeen(string cell) => WordForm.Compose(string.Join(' ', Tokenizer.SplitAtWhiteSpace(cell)));

    public static InputException NoSuchColumn(string file, Row header, string name)
    {
        string names = string.Join(", ", header.Cells.Select(cell => $"'{cell}'"));
        return new InputException(file, header.Line, $"there is no column '{name}' between commas, semicolons or tabs; "
            + $"the header has {(names.Length > LongestListing ? $"{names[..LongestListing]}..." : names)}");
    }
}
