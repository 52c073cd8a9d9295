namespace CompiledHhmm.Training.Pronouns.Corpora;

/// <summary>Gathers pairwise links into entities, as a disjoint-set forest.</summary>
internal sealed class EntityClasses
{
    private readonly Dictionary<string, string> parents = [];

    public void Join(string one, string other)
    {
        if ((Of(one), Of(other)) is var (first, second) && first != second)
            parents[first] = second;
    }

    /// <summary>The name that stands for all that is linked to another.</summary>
    public string Of(string name)
    {
        while (parents.TryGetValue(name, out string? parent))
            name = parents[name] = parents.GetValueOrDefault(parent, parent);
        return name;
    }
}
