using System.Text.RegularExpressions;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Text;

namespace CompiledHhmm.Documents.Formats;

/// <summary>Adds text as a browser shows it: with references such as <c>&amp;amp;</c> resolved, and white space as one.</summary>
internal static partial class CharacterReferences
{
    public static void AddResolved(this Prose prose, int start, int end)
    {
        int done = start;
        foreach (var match in SpaceOrReference().EnumerateMatches(prose.Source.AsSpan(start..end)))
        {
            int at = start + match.Index;
            prose.Copy(done, at);
            done = at + match.Length;
            if (prose.Source[at] == '&' && Resolve(prose.Source[at..done]) is var shown && !string.IsNullOrWhiteSpace(shown))
                prose.Add(shown, at, done);
            else
                prose.Space();
        }

        prose.Copy(done, end);
    }

    private static string Resolve(string reference)
    {
        using var text = new TextSource(reference);
        using var tokenizer = new HtmlTokenizer(text, HtmlEntityProvider.Resolver);
        return tokenizer.Get().Data;
    }

    // A single space is copied with the words around it, which keeps the pieces few.
    [GeneratedRegex(@"[ \t\r\n\f]{2,}|^ | \z|[\t\r\n\f]|&#?[0-9A-Za-z]{2,32};?|&#[0-9];?")]
    private static partial Regex SpaceOrReference();
}
