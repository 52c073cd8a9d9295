using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>
/// Asks a model for its language's full stop: it writes its likeliest words, and each of its marks is tried after each.
/// </summary>
internal static class StopSearch
{
    private const int Words = 16;

    /// <summary>The mark that most often ends the sentence there, or null if none does.</summary>
    public static Word? Find(Reader reader, ParserTables tables)
    {
        float beam = tables.Presets[^1].Beam;
        Dictionary<Word, double> endings = [];
        Step? step = null;
        for (int written = 0; written < Words; written++)
        {
            List<(Word Word, double Weight)> options = [];
            reader.NextWords(step, beam, (word, weight) => options.Add((word, weight)));
            var byKind = options.ToLookup(next => IsMark(tables.Lexicon.Spelling(next.Word.Form)));
            foreach (var (mark, _) in byKind[true])
            {
                if (reader.Read(step, default, mark, beam) is { } marked && marked.EndProbability is > 0 and var end)
                    endings[mark] = endings.GetValueOrDefault(mark) + marked.Probability * end;
            }

            // At a dead end there is no step, so another sentence begins.
            step = byKind[false].Any() ? reader.Read(step, default, byKind[false].MaxBy(next => next.Weight).Word, beam) : null;
        }

        return endings.Count == 0 ? null : endings.MaxBy(ending => ending.Value).Key;
    }

    private static bool IsMark(ReadOnlySpan<char> form) => form is [var only] && char.IsPunctuation(only);
}
