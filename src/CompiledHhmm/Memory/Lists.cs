namespace CompiledHhmm.Memory;

/// <summary>Lists that lie end to end, and are filled one after another.</summary>
internal sealed class Lists<T>
{
    private Buffer<T> items = new();
    private Buffer<int> starts = new();

    public Span<T> this[int list] => items.Span[starts[list]..(list + 1 < starts.Count ? starts[list + 1] : items.Count)];

    public Span<T> Last => items.Span[starts[starts.Count - 1]..];

    public void Clear() => items.Count = starts.Count = 0;

    /// <summary>Begins a list, to which all that is added from now on belongs.</summary>
    public void Begin() => starts.Add(items.Count);

    public void Add(in T item) => items.Add(item);
}
