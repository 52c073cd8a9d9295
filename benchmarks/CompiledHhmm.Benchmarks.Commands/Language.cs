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

    /// <summary>Only the match. Reading its groups and converting them to values would come on top.</summary>
    public abstract object? Regex(string text);

    /// <summary>The same records as <see cref="TryParse"/> gives.</summary>
    public abstract object? Pidgin(string text);
}
