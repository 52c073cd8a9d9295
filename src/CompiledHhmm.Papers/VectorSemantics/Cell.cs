namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>A category over a span.</summary>
internal struct Entry
{
    /// <summary><c>e</c>, and <c>L e</c> for when the phrase is a modifier.</summary>
    public Concepts Vector, Related;

    /// <summary><c>aᵀ e</c>, which is 0 until the category is found.</summary>
    public float Score;
    public int Category;

    /// <summary>The back-pointers: any unary rule, then a binary rule unless the span is a word, and where that splits.</summary>
    public int Unary, Binary, Split;
}

/// <summary>The categories that were found over a span. Their vectors share a scale, so that nothing underflows.</summary>
/// <param name="Entries">The categories.</param>
/// <param name="Places">For each category of the grammar, its index among the entries, or -1.</param>
/// <param name="LogScale">The logarithm of the factor that the vectors lack.</param>
internal sealed record Cell(Entry[] Entries, short[] Places, double LogScale)
{
    /// <summary>Takes what was found out of a row that has a place for every category, and leaves the row empty.</summary>
    public static Cell Gather(Entry[] row, double logScale, ClusterModel model)
    {
        short[] places = new short[row.Length];
        short count = 0;
        float best = 0;
        for (int category = 0; category < row.Length; category++)
        {
            places[category] = row[category].Score > 0 ? count++ : (short)-1;
            best = Math.Max(best, row[category].Score);
        }

        var entries = new Entry[count];
        for (int category = 0; category < row.Length; category++)
        {
            if (places[category] < 0)
                continue;
            var vector = new Concepts(row[category].Vector.Lanes / best);
            entries[places[category]] =
                row[category] with { Category = category, Vector = vector, Related = vector.Through(model.Relations[category]) };
        }

        Array.Clear(row);
        return new Cell(entries, places, logScale + Math.Log(best));
    }
}
