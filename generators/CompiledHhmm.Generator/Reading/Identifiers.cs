using System.Globalization;
using System.Text.RegularExpressions;
using CompiledHhmm.Contract;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Generator.Reading;

/// <summary>Turns labels, symbols and words of any spelling into C# names.</summary>
internal static class Identifiers
{
    private const int Longest = 80;

    /// <summary>The members of the enum of labels: <c>PRP$</c> is <c>PRPDollar</c>, and <c>,</c> is <c>Comma</c>.</summary>
    public static string[] For(IReadOnlyList<string> labels)
    {
        // Labels that are names already keep them. An enum reserves "value__".
        HashSet<string> taken = ["value__"];
        string?[] own = [.. labels.Select(label => CategoryName.Of(label) == label && taken.Add(label) ? label : null)];
        return [.. labels.Select((label, index) => Escape(own[index] ?? Distinct(CategoryName.Of(label), taken)))];
    }

    /// <summary>A name that is no keyword: "living room" is <c>LivingRoom</c>, and "?" is spelled as a label would be.</summary>
    public static string Pascal(string text)
    {
        var words = Regex.Matches(text.Replace("'", ""), @"[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]*").Cast<Match>()
            .Select(word => char.ToUpper(word.Value[0], CultureInfo.InvariantCulture) + word.Value[1..]);
        string name = string.Concat(words) is { Length: > 0 } letters ? letters : CategoryName.Of(text.Replace(" ", ""));
        name = name.Length > Longest ? name[..Longest] : name;
        return !SyntaxFacts.IsValidIdentifier("_" + name) ? "Unnamed" : char.IsDigit(name[0]) ? "_" + name : name;
    }

    public static string Camel(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private static string Distinct(string name, HashSet<string> taken)
    {
        string candidate = name;
        for (int number = 2; !taken.Add(candidate); number++)
            candidate = $"{name}_{number}";
        return candidate;
    }
}

/// <summary>Keeps some names apart, by numbering those that come again.</summary>
internal sealed class NameScope(params string[] reserved)
{
    /// <summary>The names that every class has.</summary>
    public static readonly string[] ObjectMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    private readonly Dictionary<string, int> taken = reserved.Distinct().ToDictionary(name => name, _ => 1);

    public string Add(string name)
    {
        string candidate = name;
        while (taken.ContainsKey(candidate))
            candidate = $"{name}{++taken[name]}";
        taken[candidate] = 1;
        return candidate;
    }
}
