using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;
using CompiledHhmm.Words;

namespace CompiledHhmm;

/// <summary>
/// Cuts a stream of tokens into the sentences that the model finds likeliest: a Viterbi search over the places where
/// sentences end. A first capital and a final stop that the text lacks are supplied for scoring only.
/// </summary>
internal sealed class Segmenter(WordIndex lexicon, Word? stop, float beam)
{
    /// <summary>The most tokens in a sentence.</summary>
    public const int MaxLength = 100;

    /// <summary>The most tokens that are read and not yet handed on.</summary>
    public const int MaxLag = 2 * MaxLength;

    /// <summary>The most hypotheses to keep, and how many bits one may be behind the best.</summary>
    private const int Width = 4, Margin = 8;

    /// <summary>The log probability of what the grammar rules out, so that some hypothesis always goes on.</summary>
    private const double Impossible = -100;

    private readonly List<Token> waiting = [];
    private Hypothesis[] hypotheses = [];

    /// <summary>Yields each sentence once all hypotheses agree on its end, or else when the lag is at its limit.</summary>
    public static IEnumerable<Token[]> Split(Parser parser, IEnumerable<Token> tokens, float beam, CancellationToken cancellation)
    {
        var segmenter = new Segmenter(parser.Grammar.Lexicon, parser.Stop, beam);
        foreach (var token in tokens)
        {
            cancellation.ThrowIfCancellationRequested();
            segmenter.hypotheses = parser.Readers.Use(reader => segmenter.Advance(reader, token));
            segmenter.waiting.Add(token);
            while (segmenter.SettledLength() is int length)
                yield return segmenter.Commit(length);
        }

        foreach (int length in parser.Readers.Use(reader => segmenter.BestEnding(reader, segmenter.hypotheses)).Lengths)
            yield return segmenter.Commit(length);
    }

    /// <summary>The hypotheses after a token, best first: each goes on, and one more begins a sentence with it.</summary>
    private Hypothesis[] Advance(Reader reader, Token token)
    {
        var word = lexicon.Find(token.Text);
        var start = BestEnding(reader, hypotheses);
        var continued = hypotheses.Where(open => open.Length < MaxLength).Select(open => Read(reader, open, word));
        var begun = new[] { word, Capitalised(word) }.Distinct().Select(first => Read(reader, start, first));
        Hypothesis[] next = [.. continued.Append(begun.MaxBy(open => open.Score)!).OrderByDescending(open => open.Score)];
        return beam == 0 ? next : [.. next.Take(Width).Where(open => open.Score > next[0].Score - Margin)];
    }

    /// <summary>The best way to end a sentence here, with or without a stop, as the start of the next.</summary>
    private Hypothesis BestEnding(Reader reader, Hypothesis[] open) => open
        .Select(each => new Hypothesis([.. each.Lengths, each.Length], 0, null,
            stop is { } mark ? Math.Max(Ended(each), Ended(Read(reader, each, mark))) : Ended(each)))
        .MaxBy(start => start.Score) ?? new Hypothesis([], 0, null, 0);

    private static double Ended(Hypothesis open) => open.Score + Math.Max(Impossible, Math.Log2(open.Step?.EndProbability ?? 0));

    private Hypothesis Read(Reader reader, Hypothesis open, Word word) => reader.Read(open.Step, default, word, beam) is { } step
        ? open with { Length = open.Length + 1, Score = open.Score + Math.Log2(step.Probability), Step = step }
        : open with { Length = open.Length + 1, Score = open.Score + Impossible };

    private Word Capitalised(Word word) =>
        word is { Form: not Word.NoForm, Casing: Casing.Lower }
        && WordClass.CasingsOf(lexicon.Spelling(word.Form)) is [_, var capital, ..]
            ? word with { Casing = capital }
            : word;

    private int? SettledLength() => hypotheses[0].Lengths is [int length, ..]
        && (waiting.Count >= MaxLag || hypotheses.All(open => open.StartsWith(length))) ? length : null;

    private Token[] Commit(int length)
    {
        Token[] sentence = [.. waiting[..length]];
        waiting.RemoveRange(0, length);
        var agreeing = hypotheses.Where(open => open.StartsWith(length));
        hypotheses = [.. agreeing.Select(open => open with { Lengths = open.Lengths[1..] })];
        return sentence;
    }

    /// <summary>One way to cut the waiting tokens.</summary>
    /// <param name="Lengths">The lengths of the sentences that have ended.</param>
    /// <param name="Length">The length of the sentence that is open.</param>
    /// <param name="Step">The last step of the open sentence.</param>
    /// <param name="Score">The base-2 log probability of all the tokens so far.</param>
    private sealed record Hypothesis(int[] Lengths, int Length, Step? Step, double Score)
    {
        public bool StartsWith(int length) => Lengths is [int first, ..] && first == length;
    }
}
