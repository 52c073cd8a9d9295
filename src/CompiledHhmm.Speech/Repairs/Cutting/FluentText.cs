using System.Text;
using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Repairs.Cutting;

/// <summary>Copies a source around its cuts, sentence by sentence, so that all else stays as it was written.</summary>
/// <param name="source">The text that the tokens are slices of.</param>
/// <param name="capitalises">Whether a sentence that loses its first word passes the capital on.</param>
internal sealed class FluentText(string source, bool capitalises)
{
    private readonly StringBuilder text = new();
    private int copied;

    public string Source => source;

    public void Add(Token[] tokens, Cuts cuts)
    {
        int opening = Array.FindIndex(tokens, token => Cues.IsWord(token.Text));
        foreach (var (first, last) in cuts.Runs())
        {
            int start = (int)tokens[first].Start, end = (int)tokens[last].End, next = end;
            while (next < source.Length && IsSpace(source[next]))
                next++;
            text.Append(source, copied, start - copied);

            // The blanks before the cut stay, unless it ends the line or a mark such as a stop clings to it.
            bool isClosed = next == source.Length || source[next] is '\r' or '\n'
                || (next == end && last + 1 < tokens.Length && Closes(tokens[last].Text, tokens[last + 1].Text));
            while (isClosed && text.Length > 0 && IsSpace(text[^1]))
                text.Length--;
            if (!isClosed && first > 0 && tokens[first - 1].End == start && !Cues.IsWord(tokens[first].Text))
                text.Append(' ');
            copied = next;

            bool passesCapital = capitalises && first == opening && char.IsUpper(source[start]) && last + 1 < tokens.Length;
            if (passesCapital && tokens[last + 1] is var word && word.Start == next && !word.Text.Any(char.IsUpper))
                text.Append(char.ToUpperInvariant(source[copied++]));
        }
    }

    public override string ToString() => text + source[copied..];

    private static bool IsSpace(char c) => char.IsWhiteSpace(c) && c is not ('\r' or '\n');

    private static bool Closes(string cut, string next) =>
        !Cues.IsWord(next) && (Cues.IsWord(cut) || !Punctuation.IsOpening(next));
}
