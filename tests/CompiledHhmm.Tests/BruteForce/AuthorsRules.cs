namespace CompiledHhmm.Tests.BruteForce;

/// <summary>
/// Works on rules of any length as they are written, by iterating their equations: no binarisation, no closure and no bound.
/// Symbols are capitals, words are small letters, and a sentence is a string of them.
/// </summary>
internal sealed class AuthorsRules((char Parent, string Children, double Weight)[] rules)
{
    public static AuthorsRules Random(int seed)
    {
        const string Symbols = "SABC", Items = "SABCABCxyz";
        var random = new Random(seed);
        return new([.. Symbols.SelectMany(parent =>
        {
            string[] sides = [.. Enumerable.Range(0, 3)
                .Select(_ => new string(random.GetItems(Items.AsSpan(), random.Next(1, 5))))
                .Prepend(random.GetItems(Symbols.AsSpan(), 1)[0].ToString())
                .Prepend(random.GetItems("xyz".AsSpan(), 1)[0].ToString()).Distinct()];
            int[] weights = [.. sides.Select(_ => random.Next(1, 10))];
            return sides.Select((side, index) => (parent, side, (double)weights[index] / weights.Sum()));
        })]);
    }

    public override string ToString() => string.Join('\n', rules.Select(rule => FormattableString.Invariant(
        $"{rule.Parent} -> {string.Join(' ', rule.Children.Select(c => char.IsUpper(c) ? $"{c}" : $"'{c}'"))} [{rule.Weight}]")));

    public double Sum(string words) => Solve(words, (one, other) => one + other, isPrefix: false);

    public double Best(string words) => Solve(words, Math.Max, isPrefix: false);

    /// <summary>Whether any sentence starts with these words.</summary>
    public bool Starts(string words) => words == "" || Solve(words, Math.Max, isPrefix: true) > 0;

    /// <summary>The product of a tree's rules. It throws for a rule that the author did not write.</summary>
    public double Weigh(Tree tree) => tree.Nodes().Where(node => node.Label != "").Aggregate(1.0, (product, node) =>
    {
        string children = node.Token?.Text
            ?? string.Concat(node.Children.Select(child => child.Label == "" ? child.Text : child.Label));
        return product * rules.Single(rule => $"{rule.Parent}" == node.Label && rule.Children == children).Weight;
    });

    /// <summary>For a prefix, whatever reaches the last word may go on beyond it.</summary>
    private double Solve(string words, Func<double, double, double> add, bool isPrefix)
    {
        Dictionary<(char, int, int), double> chart = [];
        for (int length = 1; length <= words.Length; length++)
        {
            for (int start = 0, end = length; end <= words.Length; start++, end++)
            {
                for (double change = 1; change > 1e-10;)
                {
                    change = 0;
                    foreach (var group in rules.GroupBy(rule => rule.Parent))
                    {
                        double value = group.Select(rule => rule.Weight * Cover(rule.Children, start, end)).Aggregate(add);
                        change = Math.Max(change, value > 0 ? 1 - chart.GetValueOrDefault((group.Key, start, end)) / value : 0);
                        chart[(group.Key, start, end)] = value;
                    }
                }
            }
        }

        return chart[('S', 0, words.Length)];

        double Cover(string items, int start, int end)
        {
            if (items == "" || start == end)
                return start == end && (items == "" || (isPrefix && end == words.Length)) ? 1 : 0;
            double total = 0;
            for (int split = start + 1; split <= end; split++)
            {
                double first = char.IsUpper(items[0]) ? chart.GetValueOrDefault((items[0], start, split))
                    : split == start + 1 && words[start] == items[0] ? 1 : 0;
                total = first > 0 ? add(total, first * Cover(items[1..], split, end)) : total;
            }

            return total;
        }
    }
}
