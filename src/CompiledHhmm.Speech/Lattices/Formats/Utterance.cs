using CompiledHhmm.Speech.Language;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>What a file holds for one utterance: either a lattice or an n-best list.</summary>
/// <param name="Name">Its name, or the number of a list.</param>
/// <param name="Source">Its first line.</param>
/// <param name="Lattice">The lattice, if it is one.</param>
/// <param name="Entries">The list, which is empty beside a lattice.</param>
internal sealed record Utterance(string Name, Line Source, Lattice? Lattice, IReadOnlyList<NBestEntry> Entries)
{
    /// <summary>Whether posteriors stand in for the language scores that the file lacks.</summary>
    public bool HasOnlyPosteriors { get; init; }

    public static Utterance Of(Lattice lattice) => new(lattice.Name, lattice.Source, lattice, []);

    public Utterance WithLanguageModel(NgramModel ngrams, CancellationToken cancellation) => this with
    {
        Lattice = Lattice?.WithLanguageModel(ngrams, cancellation),
        Entries = [.. Entries.Select(entry => entry with { Language = ngrams.Score(entry.Words) })],
    };
}
