using CompiledHhmm.Text;

namespace CompiledHhmm;

/// <summary>Where a sentence leaves a hand-written grammar, and what the grammar would have taken there.</summary>
public sealed class ParseFailure
{
    private const int MostShown = 12;

    private Lazy<string?>? suggestion;

    internal ParseFailure(int index, Token? token, string[] expected, bool couldEnd) =>
        (Index, Token, Expected, CouldEnd) = (index, token, expected, couldEnd);

    /// <summary>How many tokens fit the grammar, which is the index of the first that does not.</summary>
    public int Index { get; }

    /// <summary>The first token that does not fit, or <see langword="null"/> if the sentence ends too early.</summary>
    public Token? Token { get; }

    /// <summary>
    /// The words that would fit, likeliest first. An open class is in angle brackets, as <c>&lt;number&gt;</c> is.
    /// </summary>
    public IReadOnlyList<string> Expected { get; }

    /// <summary>Whether the tokens before <see cref="Index"/> are a whole sentence.</summary>
    public bool CouldEnd { get; }

    /// <summary>
    /// The nearest sentence of the grammar, if the text is within a few typos of one, or has one word too many or too few.
    /// It is worked out when it is first asked for. Show it to the user, and never act on it unasked.
    /// </summary>
    public string? Suggestion => suggestion?.Value;

    /// <summary>The limit that the sentence passed, if it was refused for that.</summary>
    internal string? Limit { get; init; }

    /// <summary>The failure in words, as in <c>word 3, 'oven', does not fit: expected 'lamp' or 'fan'</c>.</summary>
    public override string ToString()
    {
        List<string> options = [.. Expected.Take(MostShown).Select(word => word is ['<', _, .., '>'] ? word : Quote(word))];
        if (Expected.Count > MostShown)
            options.Add($"{Expected.Count - MostShown} more");
        if (CouldEnd)
            options.Add("the end");
        string place = Token is { } token ? $"word {Index + 1}, {Quote(token.Text)}, does not fit"
            : Index > 0 ? $"it ends too early, after word {Index}"
            : "it is empty";
        string cause = Limit ?? options switch
        {
            [] => place,
            [var only] => $"{place}: expected {only}",
            _ => $"{place}: expected {string.Join(", ", options[..^1])} or {options[^1]}",
        };
        return Suggestion is null ? cause : $"{cause}; did you mean {Quote(Suggestion)}?";
    }

    internal ParseFailure Suggesting(Func<string?> suggest)
    {
        suggestion = new(suggest);
        return this;
    }

    private static string Quote(string word) =>
        word.Contains('\'') ? $"\"{DisplayText.Printable(word)}\"" : $"'{DisplayText.Printable(word)}'";
}
