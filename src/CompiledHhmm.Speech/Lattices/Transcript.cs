using CompiledHhmm.Speech.Lattices.Search;

namespace CompiledHhmm.Speech.Lattices;

/// <summary>The best path of a lattice. Its scores are natural logarithms.</summary>
public sealed class Transcript
{
    private readonly Candidate best;

    internal Transcript(Candidate best, double score, Parse parse) => (this.best, Score, Parse) = (best, score, parse);

    /// <summary>The words as the recogniser spells them, without silences and noises.</summary>
    public IReadOnlyList<string> Words => Array.AsReadOnly(best.Words);

    /// <summary>The parse of the words, split into the model's tokens.</summary>
    public Parse Parse { get; }

    /// <summary>
    /// Whether the grammar accepts the path. If it accepts none, this is a guess: the best path by the lattice's own scores,
    /// with a penalty for each word that the grammar lacks.
    /// </summary>
    public bool IsAccepted => best.IsAccepted;

    /// <summary>The weighted sum of the scores, which is negative infinity unless the path is accepted.</summary>
    public double Score { get; }

    /// <summary>The sum of the links' acoustic scores.</summary>
    public double AcousticScore => best.Path.Acoustic;

    /// <summary>The sum of the links' language scores.</summary>
    public double LanguageScore => best.Path.Language;

    /// <summary>What <see cref="LatticeRescorer.Score"/> gives the words.</summary>
    public double ParserScore => best.Parser;

    /// <summary>The words, with spaces between them.</summary>
    public override string ToString() => string.Join(' ', best.Words);
}
