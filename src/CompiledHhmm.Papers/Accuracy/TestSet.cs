namespace CompiledHhmm.Papers.Accuracy;

/// <summary>One experiment. It trains on sections 2 to 21 of the WSJ.</summary>
/// <param name="Method">The model.</param>
/// <param name="Depth">The most signs in a store.</param>
/// <param name="Beam">The most stores at a word. Without it, the factored decoder stands in for a chart parser.</param>
/// <param name="Test">The sentences to parse.</param>
/// <param name="Reported">The F1 that the paper gives, if it does.</param>
internal sealed record PaperRun(Method Method, int Depth, int? Beam, TestSet Test, double? Reported = null)
{
    private static readonly TestSet Dev = new([22], Longest: 40, First: 393), Short = new([23], Longest: 40), All = new([23]);

    private static readonly int[] Depths = [1, 2, 3, 4, 5], Beams = [15, 20, 25, 50, 100, 250, 500, 2000];

    public static IReadOnlyList<(string Title, PaperRun[] Runs)> Studies { get; } =
    [
        ("Schuler et al. 2008, section 4",
        [
            new(Method.Counted, 3, 2000, new([22], HasPunctuation: false), 82.1),
            new(Method.Counted, 3, 2000, new([23], HasPunctuation: false), 80.1),
        ]),
        ("Schuler et al. 2010, table 3",
        [
            new(Method.Plain, 4, null, Dev, 80.1),
            new(Method.Counted, 4, 2000, Dev, 83.8),
            new(Method.Plain, 4, null, Short, 79.1),
            new(Method.Counted, 4, 2000, Short, 83.5),
            new(Method.Counted, 4, 2000, new([23, 24], Longest: 120, HasPunctuation: false), 77.7),
        ]),
        ("Accuracy by depth",
            [.. Depths.Select(depth => new PaperRun(Method.Counted, depth, 2000, Short, depth == 4 ? 83.5 : null))]),
        ("Accuracy by beam: Miller and Schuler 2010, figure 4",
            [.. Beams.Select(beam => new PaperRun(Method.Counted, 4, beam, Short, beam == 2000 ? 83.5 : null))]),
        ("Counted against latent: van Schijndel, Exley and Schuler 2013, table 1",
        [
            new(Method.Counted, 4, 2000, All),
            new(Method.Latent, 4, 500, All, 87.0),
            new(Method.Latent, 4, 2000, All, 87.8),
            new(Method.Latent, 4, 5000, All, 87.8),
            new(Method.Latent, 4, null, All, 88.5),
        ]),
    ];
}
