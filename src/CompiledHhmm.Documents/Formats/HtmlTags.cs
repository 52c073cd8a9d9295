using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace CompiledHhmm.Documents.Formats;

internal enum PartKind
{
    Text,
    StartTag,
    EndTag,

    /// <summary>A comment or a declaration.</summary>
    Note,

    /// <summary>What a browser would take for a tag, but is more likely text after a less-than sign.</summary>
    FalseTag,
}

/// <summary>A stretch of HTML. A tag has its name in small letters.</summary>
internal readonly record struct HtmlPart(PartKind Kind, string Name, int Start, int End, bool IsSelfClosing = false);

/// <summary>
/// Cuts HTML into tags and text, by the standard's rules. No tree is built, since a tree forgets the offsets of its text,
/// and takes time quadratic in its depth.
/// </summary>
internal static class HtmlTags
{
    /// <summary>So many attributes without a value are words.</summary>
    private const int FewestWords = 5;

    public static List<HtmlPart> Read(string source, int start, int end)
    {
        using var text = new TextSource(source[start..end]);
        using var tokenizer = new HtmlTokenizer(text, HtmlEntityProvider.Resolver);
        List<HtmlPart> parts = [];
        int done = start;
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            if (token.Type == HtmlTokenType.Character)
                continue;

            // The tokenizer has just read the last character of the tag, which starts at or before its position.
            int last = Math.Min(start + text.Index, end), place = Math.Clamp(start + token.Position.Index, done, last - 1);
            int first = Math.Max(source.LastIndexOf('<', place, place - done + 1), done);
            var tag = token as HtmlTagToken;
            var part = new HtmlPart(KindOf(tag), tag?.Name ?? "", first, last, tag?.IsSelfClosing ?? false);
            parts.Add(new HtmlPart(PartKind.Text, "", done, first));
            parts.Add(part);
            done = last;
            if (part is { Kind: PartKind.StartTag, IsSelfClosing: false })
                tokenizer.State = ModeIn(part.Name);
        }

        parts.Add(new HtmlPart(PartKind.Text, "", done, end));
        return parts;
    }

    private static PartKind KindOf(HtmlTagToken? tag) => tag switch
    {
        null => PartKind.Note,
        _ when tag.Name.AsSpan().ContainsAny("<,@") || tag.Attributes.Any(each => each.Name.Contains('<')) => PartKind.FalseTag,
        _ when tag.Attributes.Count >= FewestWords && tag.Attributes.All(each => each.Value is "") => PartKind.FalseTag,
        _ => tag.Type == HtmlTokenType.StartTag ? PartKind.StartTag : PartKind.EndTag,
    };

    private static HtmlParseMode ModeIn(string element) => element switch
    {
        "script" => HtmlParseMode.Script,
        "style" => HtmlParseMode.Rawtext,
        "textarea" => HtmlParseMode.RCData,
        _ => HtmlParseMode.PCData,
    };
}
