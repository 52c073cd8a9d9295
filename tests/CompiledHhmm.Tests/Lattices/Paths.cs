using CompiledHhmm.Speech.Lattices;

namespace CompiledHhmm.Tests.Lattices;

/// <summary>Lists every path of a small lattice: the slow way, against which the decoder is checked.</summary>
internal static class Paths
{
    public static Lattice Read(string text) => Lattice.Read(new StringReader(text), "test.lat").Single();

    public static IEnumerable<(string[] Words, double Acoustic, double Language)> Of(Lattice lattice, int node = 0) =>
        node == lattice.NodeCount - 1
            ? [([], 0, 0)]
            : from link in lattice.Links
              where link.From == node
              from rest in Of(lattice, link.To)
              let words = link.Word is null ? rest.Words : [link.Word, .. rest.Words]
              select (words, link.Acoustic + rest.Acoustic, link.Language + rest.Language);

    /// <summary>Each path as its words and its two scores, in alphabetical order.</summary>
    public static string Describe(Lattice lattice) => string.Join("; ", Of(lattice)
        .Select(path => FormattableString.Invariant($"{string.Join(' ', path.Words)} {path.Acoustic:0.##} {path.Language:0.##}"))
        .Order(StringComparer.Ordinal));
}
