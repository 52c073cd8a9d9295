using CompiledHhmm.Tables;

namespace CompiledHhmm.Stores;

/// <summary>Numbers the latent states of all categories in one run. With one state each, a symbol is its category.</summary>
internal sealed class Symbols
{
    private readonly int[] starts, categories, namesakes;

    public Symbols(ParserTables tables)
    {
        var (states, names) = (tables.Grammar(0).States, tables.CategoryNames);
        Dictionary<string, int> firsts = [];
        namesakes = [.. names.Select((name, category) => firsts.TryAdd(name, category) ? category : firsts[name])];
        int total = 0;
        starts = [0, .. states.Select(count => total += count)];
        categories = [.. states.SelectMany((count, category) => Enumerable.Repeat(category, count))];
    }

    public int Count => categories.Length;

    public int this[int category, int state] => starts[category] + state;

    public int States(int category) => starts[category + 1] - starts[category];

    public int CategoryOf(int symbol) => categories[symbol];

    public int StateOf(int symbol) => symbol - starts[categories[symbol]];

    /// <summary>The store as users see it: without latent states, and with one category for each name.</summary>
    public Signs CategoriesOf(in Signs store)
    {
        Signs plain = default;
        for (int level = 0; level < store.Depth; level++)
            plain = plain.Push(namesakes[categories[store[level].Active]], namesakes[categories[store[level].Awaited]]);
        return plain;
    }
}
