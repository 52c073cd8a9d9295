using CompiledHhmm.Incremental;

namespace CompiledHhmm.Cli.Exploring;

/// <summary>Says in plain words what a grammar's categories and signs are, above all those that the user never wrote.</summary>
internal sealed class Glossary(GrammarView grammar)
{
    private const string OfClass = "[class]";

    private readonly HashSet<string> labels = [.. grammar.Labels], categories = [.. grammar.Categories];

    /// <summary>Another treebank, or a hand-written grammar, may mean something else by a label that it shares.</summary>
    private readonly bool isPenn =
        !grammar.IsHandWritten && 2 * grammar.Labels.Count(PennLabels.Names.ContainsKey) > grammar.Labels.Length;

    public string Explain(IncompleteSign sign) => Explain(sign.Active) is var active && active == sign.Active
        ? $"an unfinished {active} that needs {Explain(sign.Awaited)}"
        : $"{active} that still needs {Explain(sign.Awaited)}";

    /// <summary>A label that the grammar's author chose stands for itself.</summary>
    public string Explain(string category) =>
        isPenn && PennLabels.Names.TryGetValue(category, out string? name) ? name
        : labels.Contains(category) ? category
        : grammar.IsHandWritten ? Hidden(category)
        : category is ['@', .. var whole] ? $"the rest of {Explain(whole)}"
        : category;

    /// <summary>The categories that stand for the ends, words, classes, lists and groups of hand-written rules.</summary>
    private string Hidden(string category) => category switch
    {
        _ when Sequence(category) is var (first, rest) => $"{Explain(first)}, then {(rest is "..." ? "more" : Explain(rest))}",
        ['\'', .. var word, '\''] => $"“{word}”",
        ['{', .. var item, '}'] => Hidden(item),
        _ when category.EndsWith(OfClass, StringComparison.Ordinal) => Class(category[..^OfClass.Length]),
        [.. var item, '[', '+', ']'] => $"a list of {Explain(item)}",
        [.., ']'] when category.Split('[') is [var owner, _, ..] => $"part of {owner}",
        _ => category,
    };

    /// <summary>A class is spelled out by rules of its own, such as <c>Weekday</c> for <c>&lt;date&gt;</c>.</summary>
    private static string Class(string name) =>
        char.IsLower(name[0]) && !name.Contains('[') ? $"<{name}>" : "part of an open class";

    /// <summary>A plus sign may also belong to a word or a symbol, so each side of it must be a category.</summary>
    private (string First, string After)? Sequence(string category)
    {
        for (int plus = category.IndexOf('+'); plus >= 0; plus = category.IndexOf('+', plus + 1))
        {
            var (first, rest) = (category[..plus], category[(plus + 1)..]);
            if (categories.Contains(first) && (rest is "..." || categories.Contains(rest)))
                return (first, rest);
        }

        return null;
    }
}
