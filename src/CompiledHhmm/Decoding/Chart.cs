using System.Runtime.InteropServices;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>The left-to-right pass over a whole sentence: a column for each word, in memory that serves again.</summary>
internal sealed class Chart(ParserTables tables, IColumnReader decoder)
{
    private readonly List<Column> columns = [];
    private readonly Page firstPage = new(0);

    /// <summary>How many words have a column with some analysis.</summary>
    public int Length { get; private set; }

    public ReadOnlySpan<Column> Columns => CollectionsMarshal.AsSpan(columns)[..Length];

    /// <summary>The number of vectors that it has room for.</summary>
    public long Capacity => firstPage.TotalLength();

    /// <summary>Reads as far as any analysis goes. Returns whether all the words are a sentence.</summary>
    public bool Read(ReadOnlyMemory<Word> sentence, float beam, CancellationToken cancellation)
    {
        for (int position = 0; position < sentence.Length; position++)
        {
            if (!Step(sentence.Span, position, beam, cancellation) && !Recover(sentence, position, beam, cancellation))
                return false;
        }

        return true;
    }

    /// <summary>The length of the longest start that is a whole sentence, or 0.</summary>
    public int LongestSentence()
    {
        int length = Length;
        while (length > 0 && columns[length - 1].FindRoot() == Column.None)
            length--;
        return length;
    }

    /// <summary>The base-2 log of the probability of the words that were read, as a whole sentence.</summary>
    public double LogProbability() => Columns[^1].LogScale / Math.Log(2) + Math.Log2(Columns[^1].Ended(tables));

    private bool Recover(ReadOnlyMemory<Word> sentence, int deadEnd, float beam, CancellationToken cancellation) =>
        Retry.Run(beam, (words, wider) => Enumerable.Range(Math.Max(0, deadEnd - words), Math.Min(deadEnd, words) + 1)
            .All(position => Step(sentence.Span, position, wider, cancellation)));

    /// <summary>Fills one column. The last word is a dead end too if it does not end the sentence.</summary>
    private bool Step(ReadOnlySpan<Word> sentence, int position, float beam, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (columns.Count == position)
            columns.Add(new Column(tables, firstPage));
        var (previous, column) = (position > 0 ? columns[position - 1] : null, columns[position]);
        column.Follow(previous, firstPage);
        bool isAlive = decoder.Read(previous, sentence[position], beam, column);
        Length = isAlive ? position + 1 : position;
        return isAlive && (Length < sentence.Length || column.FindRoot() != Column.None);
    }
}
