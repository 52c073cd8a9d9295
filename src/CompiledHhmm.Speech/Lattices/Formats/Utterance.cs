namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>What a file holds for one utterance: either a lattice or an n-best list.</summary>
/// <param name="Name">Its name, or the number of a list.</param>
/// <param name="File">The name of its file.</param>
/// <param name="Line">Its first line.</param>
/// <param name="Lattice">The lattice, if it is one.</param>
/// <param name="Entries">The list, which is empty beside a lattice.</param>
internal sealed record Utterance(string Name, string File, int Line, Lattice? Lattice, IReadOnlyList<NBestEntry> Entries);
