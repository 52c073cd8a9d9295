using CompiledHhmm.Decoding;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>Gives word strings their probability as sentences. Strings that start alike share columns.</summary>
internal sealed class HypothesisScorer(ColumnReader reader, SpokenWords spoken, float beam)
{
    private const int MostColumns = 2048;

    private readonly Dictionary<(Column? Previous, Word Word, float Beam), Column?> columns = [];

    /// <summary>A natural logarithm. At a dead end the beam widens, as it does in parsing.</summary>
    public double Score(string[] words)
    {
        Word[] tokens = [.. words.SelectMany(spoken.Tokens).Take(SentenceParser.MaxWords + 1)];
        if (tokens.Length is 0 or > SentenceParser.MaxWords)
            return double.NegativeInfinity;
        double score = Score(tokens, beam);
        foreach (var (_, share) in beam > 0 ? SentenceParser.Retries : [])
            score = double.IsNegativeInfinity(score) ? Score(tokens, beam * share) : score;
        return score;
    }

    private double Score(Word[] tokens, float width)
    {
        if (columns.Count > MostColumns)
            columns.Clear();
        Column? last = null;
        foreach (var token in tokens)
        {
            var key = (last, token, width);
            if (!columns.TryGetValue(key, out last))
                columns[key] = last = reader.Read(key.last, token, width);
            if (last is null)
                return double.NegativeInfinity;
        }

        double ended = last!.Ended(reader.Tables);
        foreach (var stop in spoken.Stops)
            ended += reader.Try(last, stop, width) is { } stopped ? stopped.Scale * stopped.Ended(reader.Tables) : 0;
        return last.LogScale + Math.Log(ended);
    }
}
