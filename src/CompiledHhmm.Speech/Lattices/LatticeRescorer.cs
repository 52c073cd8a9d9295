using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Speech.Lattices.Search;

namespace CompiledHhmm.Speech.Lattices;

/// <summary>Finds the best paths of lattices, with a parser as the language model. Any number of threads may share it.</summary>
public sealed class LatticeRescorer
{
    private readonly Pool<Reader> readers;
    private readonly Parser parser;
    private readonly Preset preset;
    private readonly SpokenWords spoken;
    private readonly Effort effort;

    /// <summary>Makes a rescorer, which is worth keeping: it remembers what words mean to the grammar.</summary>
    /// <param name="parser">The parser.</param>
    /// <param name="preset">How much of a lattice is read, and with what beam.</param>
    /// <param name="tokenized">
    /// Whether words are the model's tokens, exactly as written. If not, they are speech: they are split as text is, and their
    /// probability is summed over all casings, and over ending with a full stop, a question mark or neither.
    /// </param>
    /// <exception cref="InputException">The parser uses the store decoder, whose states cannot be added up.</exception>
    public LatticeRescorer(Parser parser, Preset preset = default, bool tokenized = false)
    {
        ArgumentNullException.ThrowIfNull(parser);
        (this.parser, this.preset, readers) = (parser, preset, parser.Readers);
        (spoken, effort) = (new SpokenWords(parser.Grammar.Lexicon, tokenized), Effort.Of(parser, preset));
    }

    /// <summary>The best path that the grammar accepts, with its tree.</summary>
    /// <param name="lattice">The lattice.</param>
    /// <param name="weights">The weights, unless the default ones serve.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    /// <exception cref="InputException">The lattice is too large to decode.</exception>
    public Transcript Rescore(Lattice lattice, RescoringWeights? weights = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(lattice);
        weights ??= new();
        return Transcribe(Search(Utterance.Of(lattice), weights, wantsRivals: false, cancellation).Best, weights, cancellation);
    }

    /// <summary>
    /// The natural log of the probability of some words as a sentence: the parser's score for a path or an n-best entry.
    /// It is negative infinity if the grammar rejects them.
    /// </summary>
    /// <param name="words">The words, none of them empty.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    public double Score(IEnumerable<string> words, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(words);
        string[] all = [.. words];
        Array.ForEach(all, word => ArgumentException.ThrowIfNullOrEmpty(word, nameof(words)));
        return readers.Use(reader => new HypothesisScorer(reader, spoken, effort.Beam, cancellation).Score(all));
    }

    /// <summary>Searches for the weights that make the fewest word errors on some lattices.</summary>
    /// <param name="examples">Lattices, each with the words that were said.</param>
    /// <param name="start">The weights to start from, unless the default ones serve. The result is never worse.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    /// <exception cref="InputException">A lattice is too large to decode.</exception>
    public RescoringWeights Tune(
        IEnumerable<(Lattice Lattice, IReadOnlyList<string> Reference)> examples,
        RescoringWeights? start = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(examples);
        var all = examples.ToList();
        if (all.Exists(example => example.Lattice is null || example.Reference is null))
            throw new ArgumentException("Every example needs a lattice and a reference.", nameof(examples));
        return WeightTuning.Run(start ?? new(), weights => all.ConvertAll(example =>
            (Search(Utterance.Of(example.Lattice), weights, wantsRivals: true, cancellation), example.Reference)), cancellation);
    }

    /// <summary>Scores all entries of a list, or a lattice's likely strings: for tuning, more than it takes to win.</summary>
    internal SearchResult Search(
        Utterance utterance, RescoringWeights weights, bool wantsRivals, CancellationToken cancellation) =>
        readers.Use(reader =>
        {
            if (utterance.Lattice is { } lattice)
                return new LatticeSearch(reader, spoken, weights, wantsRivals, cancellation).Run(lattice, effort);
            var scorer = new HypothesisScorer(reader, spoken, effort.Beam, cancellation);
            Candidate[] entries = [.. utterance.Entries.Select(entry =>
            {
                string[] read = spoken.WithNegationsSplit(MosesFormat.Unescape(entry.Words));
                var path = new PathScores(entry.Total, entry.Language, entry.Words.Length);
                return new Candidate(entry.Words, path, scorer.Score(read)) { Read = read };
            })];
            var before = entries.MaxBy(entry => entry.Path.Acoustic)!;
            return new SearchResult(weights.Best(entries) ?? before, before, entries, IsComplete: true);
        });

    /// <summary>A grammar may insist on a final stop, which the tree then shows.</summary>
    internal Transcript Transcribe(Candidate best, RescoringWeights weights, CancellationToken cancellation)
    {
        var parse = Parse(null);
        if (parse.IsFallback && best.IsAccepted)
            parse = spoken.StopMarks.Select(Parse).FirstOrDefault(stopped => !stopped.IsFallback) ?? parse;
        return new Transcript(best, weights.Of(best), parse);

        Parse Parse(string? stop) => parser.Parse(spoken.Spell(best.Read, stop), parser.Search(preset), cancellation);
    }
}
