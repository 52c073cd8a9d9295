using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds;

/// <summary>The scene of an application's own entities.</summary>
internal sealed class LiveScene<T> : Scene
    where T : notnull
{
    private readonly IWorld<T> world;
    private readonly T[] entities;
    private readonly Dictionary<T, int> numbers;
    private readonly NameIndex? earlierNames;
    private NameIndex? names;

    public LiveScene(IWorld<T> world, LiveScene<T>? earlier)
    {
        (this.world, Version, earlierNames) = (world, world.Version, earlier?.names ?? earlier?.earlierNames);
        entities = [.. world.Entities];
        numbers = new(entities.Length);
        foreach (var entity in entities)
        {
            if (!numbers.TryAdd(entity, numbers.Count))
                throw new InvalidOperationException($"The world lists '{entity}' twice among its entities.");
        }

        All = EntitySet.Where(entities.Length, _ => true);
    }

    public long? Version { get; }

    public override EntitySet All { get; }

    public override NameIndex Names => names ??= ReadNames();

    public T[] Entities(EntitySet? set) => [.. set?.Members.Select(entity => entities[entity]) ?? []];

    /// <summary>Those of some entities that still exist.</summary>
    public EntitySet SetOf(IEnumerable<T> some) => All.With(some.Where(numbers.ContainsKey).Select(entity => numbers[entity]));

    protected override EntitySet ReadProperty(string name) =>
        EntitySet.Where(entities.Length, entity => world.Has(entities[entity], name));

    protected override Relation ReadRelation(string name)
    {
        List<int> targets = [];
        int[] starts = new int[entities.Length + 1], lastSeen = new int[entities.Length];
        for (int source = 0; source < entities.Length; starts[++source] = targets.Count)
        {
            foreach (var other in world.Related(entities[source], name))
            {
                if (other is null || !numbers.TryGetValue(other, out int target))
                {
                    throw new InvalidOperationException(
                        $"The world relates '{entities[source]}' by '{name}' to '{other}', which is not among its entities.");
                }

                // Quantifiers count, so a pair that is given twice must count once.
                if (lastSeen[target] != source + 1)
                    targets.Add(target);
                lastSeen[target] = source + 1;
            }
        }

        // These are the targets of each source, and a relation is kept as the sources of each target.
        return new Relation(starts, [.. targets]).Converse();
    }

    private NameIndex ReadNames()
    {
        var index = new NameIndex(All);
        for (int entity = 0; entity < entities.Length; entity++)
        {
            foreach (string name in world.NamesOf(entities[entity]))
                index.Add(entity, name, earlierNames);
        }

        return index;
    }
}
