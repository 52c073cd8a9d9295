using System.Globalization;
using System.Text;

namespace CompiledHhmm.Trees;

/// <summary>Writes a sentence as one JSON object on one line. A leaf gives the index of its token.</summary>
/// <example><code>
/// {"text":"Go","fallback":false,"tokens":[{"text":"Go","start":0,"end":2,"tag":"VB"}],
///  "tree":{"label":"VP","confidence":1,"children":[{"label":"VB","confidence":0.98,"token":0}]}}
/// </code></example>
internal static class JsonFormat
{
    public static string Write(Tree tree, bool fallback, int? rank = null) =>
        Append(new StringBuilder(), tree, fallback, rank).ToString();

    /// <summary>A sentence outside a hand-written grammar has its tokens, no tree, and the place of the failure.</summary>
    public static string Write(Tree words, ParseFailure failure)
    {
        var json = new StringBuilder("{\"text\":").AppendString(words.Text);
        json.Append(",\"fallback\":true,\"tokens\":[").AppendTokens(words).Append("],\"tree\":null");
        json.Append(",\"failure\":{\"token\":").Append(failure.Index).Append(",\"expected\":[");
        foreach (string word in failure.Expected)
            json.Append(json[^1] == '[' ? "" : ",").AppendString(word);
        return json.Append("],\"couldEnd\":").Append(failure.CouldEnd ? "true" : "false").Append("}}").ToString();
    }

    public static StringBuilder Append(StringBuilder json, Tree tree, bool fallback, int? rank = null)
    {
        json.Append("{\"text\":").AppendString(tree.Text);
        json.Append(",\"fallback\":").Append(fallback ? "true" : "false");
        if (rank is { } place)
            json.Append(",\"rank\":").Append(place);
        json.Append(",\"tokens\":[").AppendTokens(tree).Append(']');
        return json.Append(",\"tree\":").AppendNodes(tree).Append('}');
    }

    private static StringBuilder AppendTokens(this StringBuilder json, Tree tree)
    {
        foreach (var leaf in tree.Leaves())
        {
            var token = leaf.Token!.Value;
            json.StartObject().Append("\"text\":").AppendString(token.Text);
            json.Append(CultureInfo.InvariantCulture, $",\"start\":{token.Start},\"end\":{token.End}");
            json.Append(",\"tag\":").AppendString(leaf.Label).Append('}');
        }

        return json;
    }

    private static StringBuilder AppendNodes(this StringBuilder json, Tree tree)
    {
        // A null on the stack stands for the end of a phrase.
        var pending = new Stack<Tree?>([tree]);
        int tokens = 0;
        while (pending.TryPop(out var node))
        {
            if (node is null)
            {
                json.Append("]}");
                continue;
            }

            json.StartObject().Append("\"label\":").AppendString(node.Label);
            json.Append(CultureInfo.InvariantCulture, $",\"confidence\":{node.Confidence:0.###}");
            if (node.Token is not null)
            {
                json.Append(",\"token\":").Append(tokens++).Append('}');
                continue;
            }

            json.Append(",\"children\":[");
            pending.Push(null);
            for (int i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }

        return json;
    }

    private static StringBuilder StartObject(this StringBuilder json) => json.Append(json[^1] == '}' ? ",{" : "{");

    private static StringBuilder AppendString(this StringBuilder json, string text)
    {
        json.Append('"');
        Span<char> units = stackalloc char[2];

        // A lone surrogate, which strict readers refuse even when escaped, is enumerated as the replacement character.
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is '"' or '\\')
                json.Append('\\').Append((char)rune.Value);
            else if (Rune.IsControl(rune) || rune.Value is '\u2028' or '\u2029')
                json.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}");
            else
                json.Append(units[..rune.EncodeToUtf16(units)]);
        }

        return json.Append('"');
    }
}
