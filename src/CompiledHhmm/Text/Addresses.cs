using System.Buffers;

namespace CompiledHhmm.Text;

/// <summary>Finds URLs, host names and e-mail addresses, each of which is one token.</summary>
internal static class Addresses
{
    // An address shows what it is early on. Looking no further keeps the time linear.
    private const int MaxHeadLength = 128;

    private const string AsciiAlphanumerics = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    private static readonly SearchValues<char> NameCharacters = SearchValues.Create(AsciiAlphanumerics + "-._+%");
    private static readonly SearchValues<char> UrlMarks = SearchValues.Create("-._~:/?#@!$&'*+,;=%()[]");
    private static readonly WordSet TopLevelDomains = new("com org net edu gov info io ly tv co uk de");

    /// <summary>The length of the address at the start of a text, or 0.</summary>
    public static int Match(ReadOnlySpan<char> text)
    {
        if (text.Length < "t.co".Length || !char.IsAsciiLetterOrDigit(text[0]))
            return 0;

        var name = Name(text);
        return text[name.Length..] switch
        {
            [':', '/', '/', ..] => UrlLength(text),
            [':', ..] when name is "mailto" => UrlLength(text),
            ['@', .. var rest] when Name(rest) is var host && host.Contains('.') => name.Length + 1 + host.Length,
            ['/' or '?' or ':', ..] when IsHost(name) => UrlLength(text),
            _ => IsHost(name) ? name.Length : 0,
        };
    }

    /// <summary>Whether a token is a whole URL or e-mail address. A bare host may be the name of a company.</summary>
    public static bool IsFull(string token) =>
        token.Length > "www.t.co".Length && (token.AsSpan().ContainsAny('@', '/') || token is ['w', 'w', 'w', ..])
        && Match(token) == token.Length;

    private static ReadOnlySpan<char> Name(ReadOnlySpan<char> text)
    {
        var head = text[..Math.Min(text.Length, MaxHeadLength)];
        var name = head[..Characters.OrAll(head.IndexOfAnyExcept(NameCharacters), head)];
        name = name[..Characters.OrAll(name.IndexOf(".."), name)];
        return name[..Characters.OrAll(name.IndexOf("--"), name)].TrimEnd('.');
    }

    private static bool IsHost(ReadOnlySpan<char> name) =>
        name.LastIndexOf('.') is > 0 and var dot
        && (name.StartsWith("www.", StringComparison.OrdinalIgnoreCase) || TopLevelDomains.Contains(name[(dot + 1)..]));

    // A URL ends before a bracket that it did not open, and leaves the sentence its punctuation.
    private static int UrlLength(ReadOnlySpan<char> text)
    {
        int end = Characters.AlphanumericLength(text), depth = 0;
        while (end < text.Length && UrlMarks.Contains(text[end]))
        {
            depth += text[end] switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
            if (depth < 0)
                break;
            end += 1 + Characters.AlphanumericLength(text[(end + 1)..]);
        }

        return text[..end].TrimEnd(".,;:!?'*([").Length;
    }
}
