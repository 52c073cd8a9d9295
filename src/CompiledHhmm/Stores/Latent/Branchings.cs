namespace CompiledHhmm.Stores.Latent;

/// <summary>What a complete sign can be the left child of: for each parent symbol, the right siblings.</summary>
internal sealed class Branchings(SymbolWeight[][] byParent)
{
    public SymbolWeight[][] ByParent { get; } = byParent;

    public int Count { get; } = byParent.Sum(siblings => siblings.Length);

    /// <summary>The branchings of a sign that is each of some left children, with a weight and a unary rule for each.</summary>
    public static Branchings Mix(int symbols, IEnumerable<(SymbolWeight Left, Branchings Rules)> children)
    {
        (SymbolWeight Left, Branchings Rules)[] used = [.. children.Where(child => child.Rules.Count > 0)];
        var byParent = new SymbolWeight[symbols][];
        var sums = new SymbolWeight[symbols];
        int[] touched = new int[symbols];
        for (int parent = 0; parent < symbols; parent++)
        {
            int count = 0;
            foreach (var (left, rules) in used)
            {
                foreach (ref readonly var sibling in rules.ByParent[parent].AsSpan())
                {
                    var weight = sibling.Weight * left.Weight;
                    ref var sum = ref sums[sibling.Symbol];
                    if (sum.Weight.Sum == 0 && weight.Sum > 0)
                        touched[count++] = sibling.Symbol;
                    sum.Add(sibling.Symbol, weight, left.Unary, sibling.Rule);
                }
            }

            var row = byParent[parent] = count == 0 ? [] : new SymbolWeight[count];
            for (int index = 0; index < count; index++)
                (row[index], sums[touched[index]]) = (sums[touched[index]], default);
        }

        return new Branchings(byParent);
    }
}
