using CompiledHhmm.Contract;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>Finds where a sentence leaves a hand-written grammar.</summary>
internal static class FailureSearch
{
    public static ParseFailure Find(
        Reader reader, ParserTables tables, ReadOnlySpan<Token> tokens, float beam, CancellationToken cancellation)
    {
        Step? step = null;
        int index = 0;
        beam = tokens.Length <= SentenceLimits.MaxUnpruned ? 0 : beam;
        for (; index < tokens.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (index == SentenceLimits.MaxWords)
                return new ParseFailure(index, tokens[index], [], couldEnd: step!.EndProbability > 0);
            if (reader.Read(step, tokens[index], tables.Lexicon.Find(tokens[index].Text), beam) is not { } next)
                break;
            step = next;
        }

        bool couldEnd = step?.EndProbability > 0;
        return new ParseFailure(index, index < tokens.Length ? tokens[index] : null, Expected(reader, tables, step), couldEnd);
    }

    /// <summary>Where any word would do, the list is that class alone.</summary>
    private static string[] Expected(Reader reader, ParserTables tables, Step? step)
    {
        List<(string Form, double Weight)> words = [];
        reader.NextWords(step, beam: 0, (word, weight) =>
        {
            if (weight > 0)
                words.Add((tables.Lexicon.Spelling(word.Form).ToString(), weight));
        });
        string[] forms = [.. words.OrderByDescending(word => word.Weight).Select(word => word.Form)];
        return [.. (forms.Contains(OpenClass.Word) ? [OpenClass.Word] : forms).Select(form => OpenClass.NameOf(form) ?? form)];
    }
}
