using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>
/// Sums the probabilities of a grammar's trees, by iterating equations of the form <c>z[a] = sum of P(a -> b c) z[b] z[c]</c>
/// from 0. Unlike the matrices of a bounded grammar, that takes no more memory than the rules do.
/// </summary>
internal sealed class Shares
{
    private const int Work = 20_000_000, Terminal = 0, Start = 1;

    /// <summary>Children come before their parents where they can, so a grammar without recursion takes one round.</summary>
    private readonly List<(int Symbol, (int[] Children, double Weight)[] Rules)> symbols = [];
    private readonly int count, size;

    /// <param name="grammar">Plain rules with probabilities.</param>
    public Shares(HandWrittenGrammar grammar)
    {
        var numbers = new Numbering<string>();
        numbers.Add("");
        numbers.Add(grammar.Start.Text);
        var rules = grammar.Rules.ToLookup(rule => numbers.Add(rule.Parent.Text), rule => (
            Children: Array.ConvertAll(rule.Children, child => child.IsSymbol ? numbers.Add(child.Text) : Terminal),
            Weight: rule.Weight!.Value));
        (count, size) = (numbers.Items.Count, grammar.Rules.Sum(rule => 1 + rule.Children.Length));

        HashSet<int> seen = [Terminal];
        for (Stack<(int Symbol, bool IsOpen)> pending = new([(Start, false)]); pending.Count > 0;)
        {
            var (symbol, isOpen) = pending.Pop();
            if (isOpen)
                symbols.Add((symbol, [.. rules[symbol]]));
            if (isOpen || !seen.Add(symbol))
                continue;
            pending.Push((symbol, true));
            foreach (int child in rules[symbol].SelectMany(rule => rule.Children))
                pending.Push((child, false));
        }
    }

    /// <summary>The chance that a derivation ends.</summary>
    public double Finite() => Solve(first: null, middle: null, last: null)[Start];

    /// <summary>For each depth up to <paramref name="deepest"/>, the chance that a derivation ends within it.</summary>
    public double[] Within(int deepest)
    {
        // Below the last depth stands only a single word.
        double[] totals = new double[deepest + 1], none = new double[count], below = Solve(none, none, none);
        for (int depth = 1; depth <= deepest; depth++)
        {
            below = Solve(first: null, middle: below, last: Solve(first: below, middle: below, last: null));
            totals[depth] = below[Start];
        }

        return totals;
    }

    /// <summary>
    /// The shares of the children in each place of a rule are given, or null if they are those being solved for.
    /// </summary>
    private double[] Solve(double[]? first, double[]? middle, double[]? last)
    {
        double[] shares = new double[count];
        shares[Terminal] = 1;
        double change = 1;
        for (int rounds = Math.Max(10, Work / size); rounds > 0 && change > 1e-13; rounds--)
        {
            change = 0;
            foreach (var (symbol, rules) in symbols)
            {
                double sum = 0;
                foreach (var (children, weight) in rules)
                {
                    double product = weight;
                    for (int place = 0; place < children.Length; place++)
                    {
                        var given = children.Length == 1 ? null
                            : place == 0 ? first
                            : place < children.Length - 1 ? middle
                            : last;
                        product *= (given ?? shares)[children[place]];
                    }

                    sum += product;
                }

                (change, shares[symbol]) = (change + sum - shares[symbol], sum);
            }
        }

        return shares;
    }
}
