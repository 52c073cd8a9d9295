using System.Text;
using System.Text.Json;
using CompiledHhmm.Json;

namespace CompiledHhmm.Trees;

/// <summary>A sentence as one JSON object. A leaf gives the index of its token. Members that are null are left out.</summary>
/// <example><code>
/// {"text":"Go","fallback":false,"logProbability":-9.5,"tokens":[{"text":"Go","start":0,"end":2,"tag":"VB"}],
///  "tree":{"label":"VP","confidence":1,"children":[{"label":"VB","confidence":0.98,"token":0}]}}
/// </code></example>
internal sealed record JsonSentence(Tree Tree)
{
    public string? File { get; init; }

    public bool? IsFallback { get; init; }

    public double? LogProbability { get; init; }

    public int? Rank { get; init; }

    /// <summary>A sentence outside a hand-written grammar has its tokens, a null tree, and the place of the failure.</summary>
    public ParseFailure? Failure { get; init; }

    public static JsonSentence Read(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json), new JsonReaderOptions { MaxDepth = int.MaxValue });
        reader.Read();
        var sentence = JsonSentenceReader.Read(ref reader);

        // This throws if anything but white space is left.
        reader.Read();
        return sentence;
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        if (File is not null)
            json.WriteString("file", File);
        json.WriteString("text", Tree.Text);
        if (IsFallback is { } isFallback)
            json.WriteBoolean("fallback", isFallback);
        if (Rank is { } rank)
            json.WriteNumber("rank", rank);
        if (LogProbability is { } bits)
            json.WriteFinite("logProbability", bits, decimals: 4);
        json.WriteObjects("tokens", Tree.Leaves(), leaf =>
        {
            json.WriteToken(leaf.Token!.Value);
            json.WriteString("tag", leaf.Label);
        });
        json.WritePropertyName("tree");
        if (Failure is null)
            WriteNodes(json);
        else
            WriteFailure(json, Failure);
        json.WriteEndObject();
    }

    private static void WriteFailure(Utf8JsonWriter json, ParseFailure failure)
    {
        json.WriteNullValue();
        json.WriteStartObject("failure");
        json.WriteNumber("token", failure.Index);
        json.WriteStartArray("expected");
        foreach (string word in failure.Expected)
            json.WriteStringValue(word);
        json.WriteEndArray();
        json.WriteBoolean("couldEnd", failure.CouldEnd);
        json.WriteEndObject();
    }

    private void WriteNodes(Utf8JsonWriter json)
    {
        // A null on the stack stands for the end of a phrase.
        var pending = new Stack<Tree?>([Tree]);
        int tokens = 0;
        while (pending.TryPop(out var node))
        {
            if (node is null)
            {
                json.WriteEndArray();
                json.WriteEndObject();
                continue;
            }

            json.WriteStartObject();
            json.WriteString("label", node.Label);
            json.WriteFinite("confidence", node.Confidence, decimals: 3);
            if (node.Token is not null)
            {
                json.WriteNumber("token", tokens++);
                json.WriteEndObject();
                continue;
            }

            json.WriteStartArray("children");
            pending.Push(null);
            for (int i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }
    }
}
