namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>
/// A variable of the semantics. It stands for a word, or for whatever it is bound to later: several words, if they are
/// conjoined.
/// </summary>
internal sealed class Referent(int? word = null)
{
    private readonly List<Referent> values = [];

    private int? Word { get; } = word;

    /// <summary>A variable that stands for both.</summary>
    public static Referent Union(Referent first, Referent second)
    {
        var union = new Referent();
        union.Bind(first);
        union.Bind(second);
        return union;
    }

    /// <summary>A variable that hands its value on to both.</summary>
    public static Referent Shared(Referent first, Referent second)
    {
        var shared = new Referent();
        first.Bind(shared);
        second.Bind(shared);
        return shared;
    }

    public void Bind(Referent value) => values.Add(value);

    public IEnumerable<int> Words()
    {
        HashSet<Referent> seen = [this];
        var pending = new Stack<Referent>([this]);
        while (pending.TryPop(out var next))
        {
            if (next.Word is { } found)
                yield return found;
            foreach (var value in next.values.Where(seen.Add))
                pending.Push(value);
        }
    }
}
