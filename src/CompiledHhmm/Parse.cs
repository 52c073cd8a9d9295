using System.Text.Json.Serialization;
using CompiledHhmm.Contract;
using CompiledHhmm.Json;
using CompiledHhmm.Trees;

namespace CompiledHhmm;

/// <summary>The result of parsing one sentence.</summary>
[JsonConverter(typeof(ParseJsonConverter))]
public sealed class Parse
{
    internal const int MaxTrees = 1000;

    private readonly Parser? parser;
    private readonly SearchSettings search;
    private readonly double found;
    private double summed = double.NaN;

    internal Parse(Parser? parser, SearchSettings search, Tree tree, double logProbability) =>
        (this.parser, this.search, Tree, found) = (parser, search, tree, logProbability);

    /// <summary>The best tree. It always covers all the tokens, but after a <see cref="Failure"/> it has no labels.</summary>
    public Tree Tree { get; }

    /// <summary>
    /// Where the sentence leaves a hand-written grammar, or <see langword="null"/> if it does not.
    /// A trained model never fails: it falls back on pieces.
    /// </summary>
    public ParseFailure? Failure { get; internal init; }

    /// <summary>Whether no one analysis covered the sentence, so that the root joins pieces, or bare words.</summary>
    public bool IsFallback => double.IsNegativeInfinity(found);

    /// <summary>
    /// The base-2 logarithm of the sentence's probability, summed over the analyses in the beam.
    /// Where a hand-written grammar has classes of phrases, or passes something over, it is that of the best reading alone.
    /// It is negative infinity for a fallback. For a sentence in capitals, it is summed over the ways to write its words.
    /// </summary>
    /// <remarks>A model with a guide works it out when it is first asked for, which takes longer than the parse did.</remarks>
    public double LogProbability => !IsGuided ? found : double.IsNaN(summed) ? summed = Sum() : summed;

    /// <summary>Whether the guided pass found the tree. That pass weighs only a few of the sentence's analyses.</summary>
    internal bool IsGuided { get; init; }

    /// <summary>Whether the factored decoder reads the sentence as it stands, so that it can rank other trees.</summary>
    internal bool HasRivals { get; init; } = true;

    /// <summary>Reads a parse of any depth from the JSON of <see cref="ToJson"/> or of <c>hhmm parse</c>.</summary>
    /// <param name="json">One object.</param>
    /// <exception cref="System.Text.Json.JsonException">The text is not such an object.</exception>
    public static Parse FromJson(string json) => Of(JsonSentence.Read(json));

    /// <summary>
    /// The best distinct trees: <see cref="Tree"/>, and then its rivals from a wider search, best first.
    /// There are fewer than asked for if that search finds no more. A fallback has no rivals.
    /// </summary>
    /// <param name="count">The most to return, from 1 to 1,000.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidOperationException">The parse was read from JSON, so it has no parser to search with.</exception>
    public IReadOnlyList<Tree> BestTrees(int count, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MaxTrees);
        if (count == 1 || IsFallback || !HasRivals)
            return [Tree];
        if (parser is null)
            throw new InvalidOperationException("A parse that was read from JSON holds one tree. Parse its text again.");

        float beam = Math.Max(1e-5f, 1e-3f / count);
        var wider = search with
        {
            Beam = Math.Min(search.Beam, beam),
            GuideBeam = Math.Min(search.GuideBeam, beam),
            Forest = Math.Min(search.Forest, 1e-5f / count),
        };

        // Hidden categories can spell one tree in several ways, so more are tried than are wanted.
        return parser.SentenceParsers.Use(worker => worker.Rank([.. Tree.Tokens], wider, cancellation).Take(16 * count)
            .Prepend(Tree).DistinctBy(tree => tree.ToString()).Take(count).ToArray());
    }

    /// <summary>The tree on one line in Penn Treebank brackets.</summary>
    public override string ToString() => Tree.ToString();

    /// <summary>The line that <c>hhmm parse --format json</c> writes.</summary>
    public string ToJson() => JsonLine.Write(AsJson().Write);

    /// <summary>JSON from before the probability was written leaves it unknown.</summary>
    internal static Parse Of(JsonSentence json) =>
        new(null, default, json.Tree, json.LogProbability ?? (json.IsFallback == true ? double.NegativeInfinity : double.NaN))
        {
            Failure = json.Failure,
        };

    /// <summary>An empty text has no probability, but nothing went wrong with it.</summary>
    internal JsonSentence AsJson() => new(Tree)
    {
        IsFallback = IsFallback && Tree.Leaves().Any(),
        LogProbability = double.IsNaN(LogProbability) ? null : LogProbability,
        Failure = Tree.Leaves().Any() ? Failure : null,
    };

    private double Sum() => parser!.LogProbability([.. Tree.Tokens], search) ?? found;
}
