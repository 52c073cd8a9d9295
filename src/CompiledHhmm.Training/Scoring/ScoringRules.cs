using System.Collections.Immutable;
using CompiledHhmm.Training.Treebanks;
using CompiledHhmm.Trees;
using CompiledHhmm.Words;

namespace CompiledHhmm.Training.Scoring;

/// <summary>What counts in a bracket score. The defaults are those of EVALB with an empty parameter file.</summary>
internal sealed record ScoringRules
{
    /// <summary>Collins's conventions, for any spelling of the root.</summary>
    public static ScoringRules Collins { get; } = new()
    {
        DeletedTags = [PlainTree.EmptyElement, ",", ":", "``", "''", "."],
        DeletedPhrases = [.. PlainTree.RootLabels],
        TagsWithoutLength = [PlainTree.EmptyElement],
        EqualLabels = [("ADVP", "PRT")],
        DeletesByGoldTags = true,
    };

    /// <summary>Whether brackets must agree in label as well as in span.</summary>
    public bool IsLabelled { get; init; } = true;

    /// <summary>Sentences up to this length get a second summary.</summary>
    public int CutoffLength { get; init; } = 40;

    /// <summary>Words with these tags are left out.</summary>
    public ImmutableHashSet<string> DeletedTags { get; init; } = [];

    /// <summary>Brackets with these labels are left out, though what they hold stays.</summary>
    public ImmutableHashSet<string> DeletedPhrases { get; init; } = [];

    public ImmutableHashSet<string> TagsWithoutLength { get; init; } = [];

    /// <summary>A quote mark or slash with one of these tags is kept if only one of the two trees would delete it.</summary>
    public ImmutableHashSet<string> QuoteTags { get; init; } = [];

    public ImmutableHashSet<(string, string)> EqualLabels { get; init; } = [];

    public ImmutableHashSet<(string, string)> EqualWords { get; init; } = [];

    /// <summary>EVALB goes by each tree's own tags instead, and so loses a sentence to one mis-tagged comma.</summary>
    public bool DeletesByGoldTags { get; init; }

    /// <summary>Whether a prediction must spell the gold words, or need only have as many.</summary>
    public bool ComparesWords { get; init; } = true;

    public bool SameLabel(string first, string second) => first == second || Paired(EqualLabels, first, second);

    public bool DeletesPhrase(string label) => DeletedPhrases.Contains(label)
        || EqualLabels.Any(pair => DeletedPhrases.Contains(pair.Item1) ? pair.Item2 == label
            : DeletedPhrases.Contains(pair.Item2) && pair.Item1 == label);

    public bool IsQuote(TaggedWord word) => word.Text is "'" or "\"" or "/" && QuoteTags.Contains(word.Tag);

    public bool SameWord(string first, string second) =>
        first == second || Paired(EqualWords, first, second) || Unescape(first) == Unescape(second);

    private static bool Paired(ImmutableHashSet<(string, string)> pairs, string first, string second) =>
        pairs.Contains((first, second)) || pairs.Contains((second, first));

    private static string Unescape(string word) => PennFormat.Escape(WordForm.Standardise(word))
        .Replace("-LRB-", "(").Replace("-RRB-", ")")
        .Replace("-LSB-", "[").Replace("-RSB-", "]")
        .Replace("-LCB-", "{").Replace("-RCB-", "}");
}
