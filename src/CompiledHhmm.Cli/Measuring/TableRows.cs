using CompiledHhmm.Cli.Stimuli;

namespace CompiledHhmm.Cli.Measuring;

/// <summary>Writes the user's table again, each row with the combined measures of its tokens.</summary>
internal sealed class TableRows
{
    private const string ClashPrefix = "hhmm_";

    private readonly MeasureWriter output;
    private readonly Table table;
    private readonly List<Measured> tokens = [];
    private long sentences;
    private int row;
    private Place place;

    public TableRows(MeasureWriter output, Table table, Action<string> warn)
    {
        (this.output, this.table) = (output, table);
        string[] added = [.. MeasureWriter.PlaceNames, .. output.MeasureNames];
        output.WriteHeader([.. table.Header.Cells, .. added.Select(UnusedName)]);
        if (added.Intersect(table.Header.Cells).ToList() is [_, ..] clashes)
        {
            warn($"{table.File}: added columns start with {ClashPrefix} where the table has their name: "
                + string.Join(", ", clashes));
        }
    }

    public void Add(TableSentence sentence, Measured[] measures)
    {
        sentences++;
        for (int index = 0, words = 0; index < measures.Length; index++)
        {
            WriteUpTo(sentence.Rows[index]);
            if (index == 0 || !sentence.Tokens[index].Touches(sentence.Tokens[index - 1]))
                words++;
            if (tokens.Count == 0)
                place = new Place(sentences, words);
            tokens.Add(measures[index]);
        }
    }

    public void Finish() => WriteUpTo(table.Rows.Count);

    private string UnusedName(string name) => table.Header.Cells.Contains(name) ? UnusedName(ClashPrefix + name) : name;

    private void WriteUpTo(int end)
    {
        for (; row < end; row++, tokens.Clear())
        {
            foreach (string cell in table.Rows[row].Cells)
                output.Cells.Write(cell);
            if (tokens.Count == 0)
            {
                output.EndRowWithoutText();
                continue;
            }

            output.Write(place);
            output.EndRow(Measured.Join(tokens));
        }
    }
}
