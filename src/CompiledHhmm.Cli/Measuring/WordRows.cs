using CompiledHhmm.Cli.Options;

namespace CompiledHhmm.Cli.Measuring;

/// <summary>
/// Writes a row for each written word. In raw text a sentence's last word waits for the next sentence,
/// which may start inside it, as in <c>left.Then</c>.
/// </summary>
internal sealed class WordRows : IDisposable
{
    private readonly MeasureWriter output;
    private readonly bool isTokenized;
    private readonly List<Measured> word = [];
    private long sentences;
    private Token? previous;
    private Place place;

    public WordRows(MeasureWriter output, bool isTokenized)
    {
        (this.output, this.isTokenized) = (output, isTokenized);
        output.WriteHeader([.. MeasureWriter.PlaceNames, "word", .. output.MeasureNames]);
    }

    public void Add(InputSentence sentence, Measured[] measures)
    {
        sentences++;
        bool startsFile = sentence.Number == 1;
        if (startsFile)
            EndWord();

        int words = 0;
        foreach (var (token, measure) in sentence.Tokens.Zip(measures))
        {
            if (previous is not { } before || !token.Touches(before))
                EndWord();
            if (word.Count == 0)
                place = new Place(sentences, ++words);
            word.Add(measure);
            previous = token;
        }

        if (isTokenized)
            EndWord();
    }

    /// <summary>Writes the last word, which is good even if a fault in the input follows it.</summary>
    public void Dispose() => EndWord();

    private void EndWord()
    {
        if (word.Count == 0)
            return;
        var measures = Measured.Join(word);
        word.Clear();
        output.Write(place);
        output.Cells.Write(CellText.NeverMissing(measures.Word.Word));
        output.EndRow(measures);
    }
}
