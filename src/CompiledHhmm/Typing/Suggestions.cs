using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>
/// Finds the sentence nearest to a text that fails, by mending it where it fails, and again where it fails then. A mend
/// respells a word, splits one, drops one or adds one.
/// </summary>
internal static class Suggestions
{
    private const int MostTries = 100, LongestText = 300, MostAdded = 8;

    /// <summary>
    /// Costs, where a wrong letter costs 2. A sentence may have several typos, but only one word too many or too few.
    /// </summary>
    private const int Letter = 2, Added = 6, Dropped = 7, MostCost = 11;

    /// <param name="text">A text that fails.</param>
    /// <param name="read">
    /// Gives null for a sentence, or else its failure and the phrases that could stand there, best first.
    /// </param>
    public static string? Nearest(string text, Func<string, (ParseFailure Failure, IEnumerable<string> Phrases)?> read)
    {
        PriorityQueue<string, (int Cost, int Order)> pending = new([(text, (0, 0))]);
        HashSet<string> seen = [];
        int mostTries = text.Length <= LongestText ? MostTries : 0;
        for (int tries = 0; tries < mostTries && pending.TryDequeue(out string? next, out var rank); tries++)
        {
            if (read(next) is not var (failure, phrases))
                return next == text ? null : next;
            foreach (var (mended, cost) in Mends(next, failure.Token, [.. phrases]))
            {
                if (failure.Limit is null && rank.Cost + cost <= MostCost && seen.Add(mended))
                    pending.Enqueue(mended, (rank.Cost + cost, seen.Count));
            }
        }

        return null;
    }

    private static IEnumerable<(string Text, int Cost)> Mends(string text, Token? token, string[] phrases)
    {
        int start = (int?)token?.Start ?? text.AsSpan().TrimEnd(" .!?").Length;
        string before = text[..start], rest = text[start..];
        if (token is { Text: var word })
        {
            foreach (string phrase in phrases)
            {
                // A phrase of several words stands for as many.
                int end = word.Length;
                for (int more = phrase.Count(c => c == ' '); more > 0 && end < rest.Length; more--)
                    end += 1 + rest.Skip(end + 1).TakeWhile(MarkedWords.IsLetterOrDigit).Count();
                var (typed, meant) = (WordKey.Of(rest[..end]), WordKey.Of(phrase));
                int most = Math.Max(typed.Length, meant.Length) switch { < 3 => 0, < 6 => 1, _ => 2 };
                bool mayBeTypo = Math.Abs(typed.Length - meant.Length) <= most && !typed.Any(char.IsDigit);
                if (mayBeTypo && Distance(typed, meant) is var slips && slips <= most)
                    yield return (before + phrase + rest[end..], Letter * slips);
                if (word.Length > phrase.Length + 1 && word.StartsWith(phrase, StringComparison.OrdinalIgnoreCase))
                    yield return (before + rest.Insert(phrase.Length, " "), Letter + 1);
            }

            yield return ((before.TrimEnd() + rest[word.Length..]).TrimStart(), Dropped);
        }

        // Where many words could be missing, to add one is to guess.
        foreach (string phrase in phrases.Length <= MostAdded && text.Any(char.IsLetterOrDigit) ? phrases : [])
            yield return (token is null ? $"{before} {phrase}{rest}" : $"{before}{phrase} {rest}", Added);
    }

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour.</summary>
    private static int Distance(string one, string other)
    {
        int[,] costs = new int[one.Length + 1, other.Length + 1];
        for (int i = 0; i <= one.Length; i++)
        {
            for (int j = 0; j <= other.Length; j++)
            {
                costs[i, j] = i == 0 || j == 0 ? i + j
                    : one[i - 1] == other[j - 1] ? costs[i - 1, j - 1]
                    : 1 + Math.Min(costs[i - 1, j - 1], Math.Min(costs[i - 1, j], costs[i, j - 1]));
                if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                    costs[i, j] = Math.Min(costs[i, j], costs[i - 2, j - 2] + 1);
            }
        }

        return costs[one.Length, other.Length];
    }
}
