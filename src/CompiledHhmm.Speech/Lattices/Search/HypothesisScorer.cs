using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>Gives word strings their probability as sentences. Strings that start alike share the work.</summary>
internal sealed class HypothesisScorer(Reader reader, SpokenWords spoken, float beam, CancellationToken cancellation)
{
    private const int MostNodes = 2048;

    private readonly Dictionary<(int Previous, Word Word, float Beam), int> known = [];
    private PathChart chart = reader.BeginPaths(cancellation);

    /// <summary>A natural logarithm. At a dead end the whole string is read again, so that one beam scores all of it.</summary>
    public double Score(string[] words)
    {
        Word[] tokens = [.. words.SelectMany(spoken.Tokens).Take(SentenceLimits.MaxWords + 1)];
        if (tokens.Length is 0 or > SentenceLimits.MaxWords)
            return double.NegativeInfinity;
        double score = Score(tokens, beam);
        if (double.IsNegativeInfinity(score))
            Reader.Widen(beam, wider => !double.IsNegativeInfinity(score = Score(tokens, wider)));
        return score;
    }

    private double Score(Word[] tokens, float width)
    {
        if (chart.Nodes > MostNodes)
        {
            chart = reader.BeginPaths(cancellation);
            known.Clear();
        }

        int last = tokens.Aggregate(PathChart.Start, Read);
        return chart.End([last, .. spoken.Stops.Select(stop => Read(last, stop))]);

        int Read(int previous, Word token) => known.TryGetValue((previous, token, width), out int node)
            ? node
            : known[(previous, token, width)] = chart.Read(previous, token, width);
    }
}
