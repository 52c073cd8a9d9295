using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>A rule over categories. A unary one has no left child, and may pass down a chain of other labels.</summary>
internal sealed record GrammarRule(int Parent, int? Left, int Right, string[] Chain);

/// <summary>What may be known of a parser's grammar without knowing how its tables are laid out.</summary>
internal sealed class GrammarView(ParserTables tables)
{
    public const int Root = ParserTables.Root;

    public int Depth => tables.Sizes.Depth;

    public bool IsHandWritten => tables.Sizes.IsHandWritten;

    public WordIndex Lexicon => tables.Lexicon;

    /// <summary>The name of each category, whether trees show it or not.</summary>
    public string[] Categories => tables.CategoryNames;

    /// <summary>The labels that trees show.</summary>
    public string[] Labels => tables.Labels;

    /// <summary>The encoded rules of a hand-written grammar with their meanings, if it has any.</summary>
    public byte[] Meanings => tables.Meanings;

    /// <summary>The rules in the order of their numbers.</summary>
    public IEnumerable<GrammarRule> Rules => tables.Rules.Select(rule => new GrammarRule(
        rule.Parent,
        rule.IsUnary ? null : rule.Left,
        rule.Right,
        Array.ConvertAll(tables.Chains[rule.ChainStart..rule.ChainEnd], label => Labels[label])));

    /// <summary>Makes one event of many words, each with the share of its probability that belongs to it.</summary>
    public WordGroup Group(IEnumerable<(Word Word, double Share)> members) => new(tables, members);
}
