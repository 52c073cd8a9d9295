using System.Globalization;

namespace CompiledHhmm.Semantics.Scope.Graphs;

/// <summary>Makes the names in one sentence's formula.</summary>
internal sealed class Symbols
{
    private readonly Dictionary<char, int> uses = [];

    /// <summary>Words run together, as in <c>AtLeastTwo</c>. Anything that could pass for notation is quoted.</summary>
    public static string Name(params IEnumerable<string> words)
    {
        string name = string.Concat(words.Select(word => word == "" ? "" : char.ToUpperInvariant(word[0]) + word[1..]));
        return name.All(char.IsLetterOrDigit) ? name : $"\"{name.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
    }

    /// <summary>As in the paper, variables bear the initial of their predicate. A number tells later ones apart.</summary>
    public string Subscript(string name)
    {
        char initial = name is [var first, ..] && char.IsLetter(first) ? first : 'X';
        int count = uses[initial] = uses.GetValueOrDefault(initial) + 1;
        return count == 1 ? $"{initial}" : string.Create(CultureInfo.InvariantCulture, $"{initial}{count}");
    }
}
