using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Queries;

/// <summary>Random patterns and trees over so few labels that most patterns match somewhere, the same on every run.</summary>
internal static class RandomPatterns
{
    /// <summary>The relations that are spelled alike in Tregex and in NLTK's tgrep.</summary>
    public static readonly string[] SharedRelations =
        "< > << >> <, >, <- >- <1 >1 <2 >2 <-2 >-2 <: >: <<: >>: <<, >>, . , .. ,, $ $. $, $.. $,,".Split(' ');

    public static readonly string[] Relations =
    [
        .. SharedRelations,
        .. "<<- >>- <` <<< <<<2 <<<-1 <# ># <<# >># $+ $- $++ $-- == <= : <+(A) >+(!B) .+(@A) ,+(/B|x/)".Split(' '),
    ];

    private static readonly Gen<string> Labels = Gen.OneOf("A", "B", "C", "A-1");
    private static readonly Gen<string> SharedNodes = Gen.OneOf("A", "B", "C", "A|C", "B|C", "/^A/", "\"B\"", "/[A-C]/");
    private static readonly Gen<string> Nodes =
        Gen.OneOf<string>(SharedNodes, Gen.OneOf("__", "!B", "@A", "!@A|C", "x", "_ROOT_"));

    /// <summary>Patterns that tgrep reads too. They match no words, to which it gives no parent or sisters.</summary>
    public static string[] Shared(int count) => Sample(Over(SharedNodes, SharedRelations, ["", "", "!"], depth: 2), count);

    /// <summary>Patterns with every part of the notation, including the names <c>a</c> and <c>b</c>.</summary>
    public static string[] Full(int count)
    {
        var nodes = Gen.Frequency<string>(
            (4, Nodes),
            (5, Gen.Select(Nodes, Gen.OneOf("=a", "=b"), string.Concat)),
            (2, Gen.OneOf("=a", "~a", "!=b", "~b")));
        var patterns = Over(nodes, Relations, ["", "", "", "!", "?"], depth: 2);
        var either = Gen.Select(patterns, patterns, (one, other) => $"({one}) | ({other})");
        var whole = Gen.Frequency<string>((6, patterns), (1, either));
        return [.. Sample(whole, 20 * count).Where(IsValid).Take(count)];
    }

    public static Tree[] Trees(int count)
    {
        var leaves = Gen.Select(Labels, Gen.OneOf("x", "y"), (tag, word) => $"({tag} {word})");
        return [.. Sample(Phrases(depth: 3), count).Select(Tree.FromPenn)];

        Gen<string> Phrases(int depth) => Gen.Select(
            Labels,
            (depth == 1 ? leaves : Gen.OneOf<string>(leaves, Phrases(depth - 1))).Array[1, 3],
            (label, children) => $"({label} {string.Join(' ', children)})");
    }

    private static Gen<string> Over(Gen<string> nodes, string[] relations, string[] prefixes, int depth)
    {
        var inner = depth == 1 ? nodes : Over(nodes, relations, prefixes, depth - 1).Select(pattern => $"({pattern})");
        var relation = Gen.Select(
            Gen.OneOf(prefixes), Gen.OneOf(relations), Gen.Frequency<string>((2, nodes), (1, inner)),
            (prefix, symbol, target) => $"{prefix}{symbol} {target}");
        var pair = Gen.Select(relation, Gen.OneOf(" ", " & ", " | ", " | "), relation, string.Concat);
        var group = Gen.Select(Gen.OneOf(prefixes), pair, relation, (prefix, both, last) => $"{prefix}[{both}] {last}");
        return Gen.Select(nodes, Gen.Frequency<string>((3, relation), (2, pair), (1, group)), (node, rest) => $"{node} {rest}");
    }

    private static bool IsValid(string pattern) => Record.Exception(() => Contract.PatternReader.Read(pattern)) is null;

    private static string[] Sample(Gen<string> cases, int count)
    {
        List<string> sample = [];
        cases.ForAll(count, sample.Add);
        return [.. sample];
    }
}
