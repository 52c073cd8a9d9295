using System.Text.Json;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Json;
using CompiledHhmm.Semantics.Pronouns;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Pronouns;

/// <summary>Writes the pronouns of one document after another.</summary>
/// <param name="output">Where they go.</param>
/// <param name="writesJson">Whether a document becomes one JSON object, and not its text with antecedents in brackets.</param>
/// <param name="hasLines">Whether each document is a line of its file.</param>
internal sealed class PronounWriter(TextWriter output, bool writesJson, bool hasLines)
{
    /// <summary>Each pronoun lists all its entity's mentions, so the JSON can grow with the square of the text.</summary>
    private const long MostListed = 50_000_000;

    public void Write(List<Token[]> sentences, Pronoun[] pronouns, InputSentence end)
    {
        if (!writesJson)
            WriteText(sentences, pronouns);
        else if (pronouns.Sum(pronoun => (long)pronoun.MentionCount) <= MostListed)
            WriteJson(pronouns);
        else
            throw Refuse(end, $"the JSON would list more than {MostListed} mentions; split the document, or use --format text");
    }

    public InputException Refuse(InputSentence place, string cause) => new(place.Source, hasLines ? (int)place.Number : 0, cause);

    private static void WriteSpan(Utf8JsonWriter json, Token token)
    {
        json.WriteNumber("start", token.Start);
        json.WriteNumber("end", token.End);
    }

    /// <summary>A pronoun at a time, so that the whole line is never in memory.</summary>
    private void WriteJson(Pronoun[] pronouns)
    {
        output.Write("{\"pronouns\":[");
        foreach (var pronoun in pronouns)
        {
            output.Write(pronoun == pronouns[0] ? "" : ",");
            output.Write(JsonLine.Write(json =>
            {
                json.WriteStartObject();
                WriteSpan(json, pronoun.Token);
                json.WriteObjects("mentions", pronoun.Mentions, head => WriteSpan(json, head));
                json.WriteEndObject();
            }));
        }

        output.WriteLine("]}");
    }

    private void WriteText(List<Token[]> sentences, Pronoun[] pronouns)
    {
        var byStart = pronouns.ToLookup(pronoun => pronoun.Token.Start);
        var lines = sentences.Select(tokens => DisplayText.Printable(string.Concat(tokens.Select((token, index) =>
            (index == 0 || token.Touches(tokens[index - 1]) ? "" : " ")
            + (byStart[token.Start].FirstOrDefault(pronoun => pronoun.Token == token)?.ToString() ?? token.Text)))));
        foreach (string line in hasLines ? [string.Join(' ', lines)] : lines)
            output.WriteLine(line);
    }
}
