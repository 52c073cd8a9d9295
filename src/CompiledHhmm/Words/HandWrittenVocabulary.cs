using CompiledHhmm.Contract;

namespace CompiledHhmm.Words;

/// <summary>The words of a hand-written grammar. They keep their author's spelling, and match in other capitals too.</summary>
internal sealed class HandWrittenVocabulary
{
    /// <summary>The most tokens that may spell one word, as five do in <c>mother-in-law</c>.</summary>
    private const int MostPieces = 8;

    private readonly Dictionary<string, int> spelt = [], folded = [];

    public HandWrittenVocabulary(IEnumerable<string> forms)
    {
        foreach (string form in forms)
        {
            if (OpenClass.NameOf(form) is null)
                folded.TryAdd(WordForm.Of(form).Form, spelt.Count);
            spelt.Add(form, spelt.Count);
        }
    }

    public int Find(string word) => Listed(word) ?? spelt[OpenClass.IsNumber(word) ? OpenClass.Number : OpenClass.Word];

    /// <summary>Undoes the tokeniser where the grammar has one word: <c>don't</c>, <c>e-mail</c>.</summary>
    public Token[] Rejoin(ReadOnlySpan<Token> tokens)
    {
        List<Token> joined = new(tokens.Length);
        for (int start = 0, end; start < tokens.Length; start = end)
        {
            var (best, whole) = (tokens[start], tokens[start]);
            end = start + 1;
            for (int next = end; next < Math.Min(tokens.Length, start + MostPieces) && Touches(tokens, next); next++)
            {
                whole = whole.Join(tokens[next]);
                if (Listed(whole.Text) is not null || OpenClass.IsNumber(whole.Text))
                    (best, end) = (whole, next + 1);
            }

            joined.Add(best);
        }

        return [.. joined];
    }

    private static bool Touches(ReadOnlySpan<Token> tokens, int next) => tokens[next].Touches(tokens[next - 1]);

    private int? Listed(string word) =>
        (word[0] != ' ' && spelt.TryGetValue(WordForm.Compose(word), out int form))
        || folded.TryGetValue(WordForm.Of(word).Form, out form)
            ? form
            : null;
}
