using CompiledHhmm.Cli.Options;
using CompiledHhmm.Speech.Language;

namespace CompiledHhmm.Cli.Scoring;

/// <summary>The words of a sentence, without the marks that n-gram tools want around it.</summary>
internal static class ScoredWords
{
    /// <summary>The parser keeps a column for each word until the sentence ends.</summary>
    public const int Most = 5000;

    public static string[] Of(InputSentence sentence)
    {
        int first = sentence.Tokens is [{ Text: NgramModel.StartMark }, ..] ? 1 : 0;
        int last = sentence.Tokens is [.., { Text: NgramModel.EndMark }] ? 1 : 0;
        var tokens = sentence.Tokens[first..^last];
        return tokens.Length <= Most ? Array.ConvertAll(tokens, token => token.Text) : throw new InputException(
            sentence.Source, 0, $"sentence {sentence.Number} has more than {Most} tokens; put each sentence on its own line");
    }
}
