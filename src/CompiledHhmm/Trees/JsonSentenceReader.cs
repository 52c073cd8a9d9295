using System.Text.Json;
using Members = System.Collections.Generic.Dictionary<string, object?>;

namespace CompiledHhmm.Trees;

/// <summary>Reads what <see cref="JsonSentence"/> writes, in any order of members, and passes over those that it lacks.</summary>
internal static class JsonSentenceReader
{
    public static JsonSentence Read(ref Utf8JsonReader json)
    {
        var sentence = As<Members>(ReadValue(ref json), "sentence");
        var tokens = Tokens(sentence);
        var failure = sentence.GetValueOrDefault("failure") is Members members ? Failure(members, tokens) : null;
        var tree = failure is null
            ? Nodes(Get<Members>(sentence, "tree"), tokens)
            : new Tree("", Array.ConvertAll(tokens, token => new Tree("", token)));
        return new JsonSentence(tree)
        {
            IsFallback = sentence.GetValueOrDefault("fallback") as bool?,
            LogProbability = sentence.TryGetValue("logProbability", out object? bits)
                ? bits as double? ?? double.NegativeInfinity
                : null,
            Failure = failure,
        };
    }

    /// <summary>Dictionaries and lists, built without recursion. A JsonDocument would take time quadratic in the depth.</summary>
    private static object? ReadValue(ref Utf8JsonReader json)
    {
        var open = new Stack<(object Container, string Name)>();
        for (string name = ""; ; json.Read())
        {
            object? value;
            switch (json.TokenType)
            {
                case JsonTokenType.PropertyName:
                    name = Text(ref json);
                    continue;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    open.Push((json.TokenType == JsonTokenType.StartObject ? new Members() : new List<object?>(), name));
                    continue;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    (value, name) = open.Pop();
                    break;
                default:
                    value = Scalar(ref json);
                    break;
            }

            if (!open.TryPeek(out var parent))
                return value;
            if (parent.Container is Members members)
                members[name] = value;
            else
                ((List<object?>)parent.Container).Add(value);
        }
    }

    private static object? Scalar(ref Utf8JsonReader json) => json.TokenType switch
    {
        JsonTokenType.String => Text(ref json),
        JsonTokenType.Number => json.TryGetDouble(out double number) ? number : null,
        JsonTokenType.True or JsonTokenType.False => json.GetBoolean(),
        _ => null,
    };

    private static string Text(ref Utf8JsonReader json)
    {
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException fault)
        {
            throw new JsonException("A string is not valid Unicode.", fault);
        }
    }

    /// <summary>Markup may part the offsets of two tokens that touch. The sentence's text shows that they do.</summary>
    private static Token[] Tokens(Members sentence)
    {
        var rest = (sentence.GetValueOrDefault("text") as string).AsSpan();
        List<Token> tokens = [];
        foreach (var each in Items<Members>(sentence, "tokens"))
        {
            string text = Get<string>(each, "text") is [_, ..] given ? given : throw Wrong("text");
            var token = Token.Spanning(text, Whole(each, "start", long.MaxValue), Whole(each, "end", long.MaxValue));
            bool isAttached = tokens is [.., var last] && last.End != token.Start && rest.StartsWith(text);
            rest = rest.TrimStart(' ').StartsWith(text) ? rest.TrimStart(' ')[text.Length..] : [];
            tokens.Add(token with { IsAttached = isAttached });
        }

        return [.. tokens];
    }

    private static Tree Nodes(Members root, Token[] tokens)
    {
        int next = 0;
        var tree = TreeFold.Fold<Members, Tree>(root, ChildrenOf, (node, children) =>
        {
            string label = Get<string>(node, "label");
            float confidence = (float)(node.GetValueOrDefault("confidence") as double? ?? 0);
            if (!node.ContainsKey("token"))
                return new Tree(label, children, confidence: confidence);
            return Whole(node, "token", tokens.Length - 1) == next
                ? new Tree(label, tokens[next++], confidence: confidence)
                : throw Wrong("token");
        });
        return next == tokens.Length ? tree : throw new JsonException("The tree does not cover all the tokens.");

        static List<Members> ChildrenOf(Members node) => node.ContainsKey("token") ? [] : Items<Members>(node, "children");
    }

    private static ParseFailure Failure(Members failure, Token[] tokens)
    {
        int index = (int)Whole(failure, "token", tokens.Length);
        string[] expected = [.. Items<string>(failure, "expected")];
        return new ParseFailure(index, index < tokens.Length ? tokens[index] : null, expected, Get<bool>(failure, "couldEnd"));
    }

    private static long Whole(Members members, string name, long most) =>
        Get<double>(members, name) is >= 0 and var number && number <= most && double.IsInteger(number)
            ? (long)number
            : throw Wrong(name);

    private static List<T> Items<T>(Members members, string name) =>
        Get<List<object?>>(members, name).ConvertAll(item => As<T>(item, name));

    private static T Get<T>(Members members, string name) => As<T>(members.GetValueOrDefault(name), name);

    private static T As<T>(object? value, string name) => value is T typed ? typed : throw Wrong(name);

    private static JsonException Wrong(string name) => new($"This is not the JSON of a parse: '{name}' is missing or wrong.");
}
