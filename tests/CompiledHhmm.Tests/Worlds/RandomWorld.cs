using CompiledHhmm.Semantics.Worlds;

namespace CompiledHhmm.Tests.Worlds;

/// <summary>Numbers with names such as n5, random properties p, q and r, and random relations on and by.</summary>
internal sealed class RandomWorld : IWorld<int>
{
    public static readonly string[] Properties = ["p", "q", "r"], Relations = ["on", "by"];

    public RandomWorld(Random random, int count, double density)
    {
        Entities = [.. Enumerable.Range(0, count)];
        Facts = [.. Entities.SelectMany(x => Properties.Select(name => (x, name))).Where(_ => random.Next(2) == 0)];
        Pairs = [.. Entities.SelectMany(x => Entities.SelectMany(y => Relations.Select(name => (x, name, y))))
            .Where(_ => random.NextDouble() < density)];
    }

    public IEnumerable<int> Entities { get; }

    public HashSet<(int, string)> Facts { get; }

    public HashSet<(int, string, int)> Pairs { get; }

    public IEnumerable<string> NamesOf(int entity) => [$"n{entity}"];

    public bool Has(int entity, string propertyName) => Facts.Contains((entity, propertyName));

    /// <summary>Every pair comes twice, and must still count once.</summary>
    public IEnumerable<int> Related(int entity, string relationName) =>
        Entities.Concat(Entities).Where(other => Pairs.Contains((entity, relationName, other)));
}
