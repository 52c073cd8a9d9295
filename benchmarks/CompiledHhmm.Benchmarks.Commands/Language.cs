using System.Text.RegularExpressions;

namespace CompiledHhmm.Benchmarks.Commands;

/// <summary>One language, written three ways. Nothing of a way is touched before its first call.</summary>
internal abstract class Language
{
    /// <summary>Each regular expression ignores case, as the others do, and captures only its named groups.</summary>
    protected const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public abstract string Name { get; }

    /// <summary>The last is no sentence.</summary>
    public abstract string[] Texts { get; }

    public abstract Parser Compiled { get; }

    public abstract object? TryParse(string text);

    /// <summary>Only the match, without a look at its groups.</summary>
    public abstract Match? Match(string text);

    /// <summary>The match, and the text of each capture. Converting those to numbers and records would come on top.</summary>
    public object? Captures(string text)
    {
        if (Match(text) is not { } match)
            return null;
        int letters = 0;
        for (int group = 1; group < match.Groups.Count; group++)
        {
            var captures = match.Groups[group].Captures;
            for (int capture = 0; capture < captures.Count; capture++)
                letters += captures[capture].ValueSpan.Length;
        }

        return letters > 0 ? match : null;
    }

    /// <summary>The same records as <see cref="TryParse"/> gives.</summary>
    public abstract object? Pidgin(string text);
}
