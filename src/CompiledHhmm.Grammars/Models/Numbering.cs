namespace CompiledHhmm.Grammars.Models;

/// <summary>Numbers things in the order in which they first come.</summary>
internal sealed class Numbering<T>
    where T : notnull
{
    private readonly Dictionary<T, int> numbers = [];
    private readonly List<T> items = [];

    public IReadOnlyList<T> Items => items;

    public int Add(T item)
    {
        if (!numbers.TryGetValue(item, out int number))
        {
            numbers[item] = number = items.Count;
            items.Add(item);
        }

        return number;
    }
}
