using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Stores.Latent;

/// <summary>
/// A latent model's first grammar, spelled out symbol by symbol from the tables of the factored decoder. Each part is made
/// when it is first needed. Threads share it: two that race make equal parts, and either may stay.
/// </summary>
internal sealed class SymbolRules
{
    private readonly ParserTables tables;
    private readonly ILookup<int, int> byLeft;
    private readonly SymbolWeight[][] tops, bottoms;
    private readonly Branchings?[] direct, throughUnaries;
    private readonly float[]?[] progeny;

    public SymbolRules(ParserTables tables)
    {
        (this.tables, Symbols) = (tables, new Symbols(tables));
        byLeft = Enumerable.Range(0, tables.Rules.Length).ToLookup(rule => tables.Rules[rule].Left);
        var unary = Weights(Move.None, 0).ToList();
        tops = WithItself(unary.ToLookup(each => each.Right, each => new SymbolWeight(each.Parent, each.Weight, each.Rule)));
        bottoms = WithItself(unary.ToLookup(each => each.Parent, each => new SymbolWeight(each.Right, each.Weight, each.Rule)));
        (direct, throughUnaries) = (new Branchings[Symbols.Count], new Branchings[Symbols.Count]);
        progeny = new float[tables.Sizes.Depth * Symbols.Count][];
    }

    public Symbols Symbols { get; }

    /// <summary>The symbol itself, and those that a unary rule puts over it.</summary>
    public SymbolWeight[] Tops(int bottom) => tops[bottom];

    /// <summary>The symbol itself, and those that a unary rule puts under it.</summary>
    public SymbolWeight[] Bottoms(int top) => bottoms[top];

    /// <summary>The binary rules that a complete sign may begin, after one unary rule or none.</summary>
    public Branchings BranchingsOf(int sign) => throughUnaries[sign] ??= Mix(tops[sign]);

    /// <summary>The binary rules that a sign may begin, given all that it can be at the top.</summary>
    public Branchings Mix(IEnumerable<SymbolWeight> lefts) =>
        Branchings.Mix(Symbols.Count, lefts.Select(left => (left, Direct(left.Symbol))));

    /// <summary>E: the weight with which each phrase may begin an awaited symbol, one level further down.</summary>
    public float[] LeftProgeny(int depth, int awaited) => progeny[depth * Symbols.Count + awaited] ??= Unpack(depth, awaited);

    private Branchings Direct(int left)
    {
        if (direct[left] is { } known)
            return known;
        var rules = Weights(Symbols.CategoryOf(left), Symbols.StateOf(left))
            .ToLookup(each => each.Parent, each => new SymbolWeight(each.Right, each.Weight, Rule: each.Rule));
        return direct[left] = new([.. Enumerable.Range(0, Symbols.Count).Select(parent => rules[parent].ToArray())]);
    }

    private List<(int Rule, int Parent, int Right, Weight Weight)> Weights(int left, int leftState)
    {
        var grammar = tables.Grammar(0);
        List<(int, int, int, Weight)> weights = [];
        foreach (int index in byLeft[left])
        {
            var (rule, pairs) = (tables.Rules[index], grammar.Pairs(index).ToArray());
            for (int row = 0; row < pairs.Length; row++)
            {
                for (int state = 0; pairs[row].Left == leftState && state < Symbols.States(rule.Parent); state++)
                {
                    if (grammar.Rows(index).At(row)[state] is not (> 0 and var sum))
                        continue;

                    // A hand-written unary rule also sums the chains between its ends, which no tree shows.
                    var weight = new Weight(sum, tables.Sizes.IsHandWritten ? tables.RuleProbabilities[index] : sum);
                    weights.Add((index, Symbols[rule.Parent, state], Symbols[rule.Right, pairs[row].Right], weight));
                }
            }
        }

        return weights;
    }

    private SymbolWeight[][] WithItself(ILookup<int, SymbolWeight> others) =>
        [.. Enumerable.Range(0, Symbols.Count)
            .Select(symbol => others[symbol].Prepend(new SymbolWeight(symbol, Weight.One)).ToArray())];

    private float[] Unpack(int depth, int awaited)
    {
        var (transitions, category) = (tables.Transitions, Symbols.CategoryOf(awaited));
        float[] weights = new float[Symbols.Count];
        if (depth > 0 && transitions.Layout[category].ProgenyRow == CategoryLayout.Absent)
            return weights;

        int row = depth == 0 ? 0 : transitions.Row(depth, category) + Symbols.StateOf(awaited);
        var context = (depth == 0 ? transitions.Start : transitions.LeftProgeny).Skip(row * tables.Sizes.ContextVectors).Floats;
        for (int symbol = 0; symbol < weights.Length; symbol++)
        {
            if (transitions.Layout[Symbols.CategoryOf(symbol)].InContext is not CategoryLayout.Absent and var offset)
                weights[symbol] = context[offset + Symbols.StateOf(symbol)];
        }

        return weights;
    }
}
