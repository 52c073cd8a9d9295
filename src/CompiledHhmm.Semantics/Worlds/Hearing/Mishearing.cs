using CompiledHhmm.Semantics.Worlds.Denotations;
using CompiledHhmm.Semantics.Worlds.Search;

namespace CompiledHhmm.Semantics.Worlds.Hearing;

/// <summary>
/// Guesses what was said when no path of a lattice is a sentence. A recogniser that knows nothing of the application hears
/// "greenland" for "green lamp", so the known words are laid over the letters that it heard, and the search chooses.
/// </summary>
internal static class Mishearing
{
    private const int MostLetters = 200, LinksFromLetter = 40, Slack = 3;

    /// <summary>The log weight of one letter's distance, and the distance for ending a word within one that was heard.</summary>
    private const double LetterCost = 5, Split = 0.25;

    /// <summary>The greatest distance for each letter, in a word and in the sentence.</summary>
    private const double WordTolerance = 0.7, Tolerance = 0.25;

    private const double Beam = 15;

    /// <summary>The column after the end of the nearest sentence, if that is near enough and denotes something.</summary>
    public static Column? Guess(string[] heard, Setting setting, CancellationToken cancellation)
    {
        if (Search(heard, setting, cancellation) is not { Goals: [{ Value: not Nothing }, ..] } last)
            return null;
        string letters = SoundDistance.Letters(string.Concat(heard));
        string guessed = SoundDistance.Letters(string.Concat(last.Goals[0].Words));
        return SoundDistance.ToPrefixes(guessed, letters)[^1] <= Tolerance * letters.Length ? last : null;
    }

    /// <summary>The column after the end of the sentences that sound most like some words, however little that is.</summary>
    public static Column? Search(string[] heard, Setting setting, CancellationToken cancellation)
    {
        string letters = SoundDistance.Letters(string.Concat(heard));
        if (letters.Length is 0 or > MostLetters)
            return null;
        var known = setting.Grammar.Words.Union(setting.Scene.Names.Words).Union(heard);
        var lattice = new ScoredLattice(letters.Length + 1, Links(heard, letters, known, cancellation));
        return new LatticeWalk(setting with { Beam = Beam, IsExact = false }, cancellation).Read(lattice);
    }

    private static IEnumerable<ScoredLink> Links(
        string[] heard, string letters, IEnumerable<string> known, CancellationToken cancellation)
    {
        int total = 0;
        HashSet<int> ends = [.. heard.Select(word => total += SoundDistance.Letters(word).Length)];
        (string Text, string Letters)[] words = [.. known.Select(word => (word, SoundDistance.Letters(word)))];
        return Enumerable.Range(0, letters.Length).SelectMany(start => words
            .SelectMany(word => Near(word.Text, word.Letters, start))
            .OrderByDescending(link => link.Score / (link.To - link.From)).Take(LinksFromLetter)
            .Append(new(start, start + 1, null, -LetterCost * SoundDistance.Gap(letters, start))));

        IEnumerable<ScoredLink> Near(string word, string spelling, int start)
        {
            cancellation.ThrowIfCancellationRequested();
            int last = Math.Min(letters.Length, start + spelling.Length + Slack);
            double[] distances = SoundDistance.ToPrefixes(spelling, letters.AsSpan(start..last));
            for (int end = start + 1; end <= last; end++)
            {
                if (distances[end - start] is var distance && distance <= WordTolerance * spelling.Length)
                    yield return new(start, end, word, -LetterCost * (distance + (ends.Contains(end) ? 0 : Split)));
            }
        }
    }
}
