using CompiledHhmm.Text;

namespace CompiledHhmm;

/// <summary>Where a sentence leaves a hand-written grammar, and what the grammar would have taken there.</summary>
public sealed class ParseFailure
{
    private const int MostShown = 12;

    internal ParseFailure(int index, Token? token, string[] expected, bool couldEnd) =>
        (Index, Token, Expected, CouldEnd) = (index, token, expected, couldEnd);

    /// <summary>How many tokens fit the grammar, which is the index of the first that does not.</summary>
    public int Index { get; }

    /// <summary>The first token that does not fit, or <see langword="null"/> if the sentence ends too early.</summary>
    public Token? Token { get; }

    /// <summary>
    /// The words that would fit, likeliest first. An open class is <c>&lt;number&gt;</c> or <c>&lt;word&gt;</c>.
    /// </summary>
    public IReadOnlyList<string> Expected { get; }

    /// <summary>Whether the tokens before <see cref="Index"/> are a whole sentence.</summary>
    public bool CouldEnd { get; }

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
        return options switch
        {
            [] => place,
            [var only] => $"{place}: expected {only}",
            _ => $"{place}: expected {string.Join(", ", options[..^1])} or {options[^1]}",
        };
    }

    private static string Quote(string word) =>
        word.Contains('\'') ? $"\"{DisplayText.Printable(word)}\"" : $"'{DisplayText.Printable(word)}'";
}
