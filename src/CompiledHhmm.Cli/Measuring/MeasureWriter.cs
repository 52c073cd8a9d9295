namespace CompiledHhmm.Cli.Measuring;

/// <summary>Where a word stands. Both numbers count from 1.</summary>
internal readonly record struct Place(long Sentence, int Word);

/// <summary>Writes rows of measures, after whatever cells the caller has put first.</summary>
/// <param name="output">Takes the rows.</param>
/// <param name="depth">The depth of the deepest store.</param>
/// <param name="isCategorial">Whether the model knows of fillers and gaps.</param>
internal sealed class MeasureWriter(TextWriter output, int depth, bool isCategorial)
{
    public static readonly string[] PlaceNames = ["sentence_number", "word_number"];

    private static readonly (string Name, Operation Operation)[] Operations =
    [
        ("nofork_nojoin", Operation.NoForkNoJoin),
        ("nofork_join", Operation.NoForkJoin),
        ("fork_nojoin", Operation.ForkNoJoin),
        ("fork_join", Operation.ForkJoin),
    ];

    private static readonly Column[] GapColumns =
    [
        new("filler_gap_creation", row => row.Gaps.Creation),
        new("filler_gap_storage", row => row.Gaps.Storage),
        new("filler_gap_integration", row => row.Gaps.Integration),
        new("integration_cost", row => row.IntegrationCost),
    ];

    private readonly Column[] columns =
    [
        new("surprisal", row => row.Word.Surprisal),
        new("lexical_surprisal", row => row.Word.LexicalSurprisal),
        new("syntactic_surprisal", row => row.Word.SyntacticSurprisal),
        new("entropy", row => row.Word.Entropy),
        new("entropy_reduction", row => row.Word.EntropyReduction),
        new("embedding_depth", row => row.Word.EmbeddingDepth),
        new("embedding_difference", row => row.Word.EmbeddingDifference),
        .. Operations.Select(each => new Column(each.Name, row => row.Word.Share(each.Operation))),
        .. from each in Operations
           from level in Enumerable.Range(0, depth + 1)
           select new Column($"{each.Name}_d{level}", row => row.Word.Share(each.Operation, level)),
        new("unknown", row => row.Word.IsUnknown ? 1 : 0),
        new("widened", row => row.Word.IsWidened ? 1 : 0),
        .. isCategorial ? GapColumns : [],
    ];

    public TsvWriter Cells { get; } = new(output);

    public IEnumerable<string> MeasureNames => columns.Select(column => column.Name);

    public void WriteHeader(IEnumerable<string> names)
    {
        foreach (string name in names)
            Cells.Write(name);
        Cells.EndRow();
    }

    public void Write(Place place)
    {
        Cells.Write(place.Sentence);
        Cells.Write(place.Word);
    }

    public void EndRow(Measured measures)
    {
        foreach (var column in columns)
            Cells.Write(column.Value(measures));
        Cells.EndRow();
    }

    /// <summary>Leaves the place and the measures empty, which R and pandas read as missing.</summary>
    public void EndRowWithoutText()
    {
        for (int cell = 0; cell < PlaceNames.Length + columns.Length; cell++)
            Cells.Write("");
        Cells.EndRow();
    }

    private sealed record Column(string Name, Func<Measured, double> Value);
}
