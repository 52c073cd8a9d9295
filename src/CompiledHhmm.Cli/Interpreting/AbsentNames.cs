using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Worlds;

namespace CompiledHhmm.Cli.Interpreting;

/// <summary>
/// Notes the properties and relations that a grammar asks for and no entity has. That is often just how things stand, but
/// when a phrase denotes nothing, it may be a slip of spelling in either file.
/// </summary>
internal sealed class AbsentNames(Terminal terminal)
{
    private readonly List<string> untold = [];

    /// <summary>The same world, with its questions watched. It takes the place of any earlier one.</summary>
    public IWorld<string> Watch(JsonWorld world, string path)
    {
        untold.Clear();
        return new Watched(world, name => untold.Add($"{path}: no entity has the {name}, which the grammar asks for"));
    }

    /// <summary>Tells each name once.</summary>
    public void Warn()
    {
        untold.ForEach(terminal.Warn);
        untold.Clear();
    }

    private sealed class Watched(JsonWorld world, Action<string> onAbsent) : IWorld<string>
    {
        private readonly HashSet<string> properties = [], relations = [];

        public IEnumerable<string> Entities => world.Entities;

        public long? Version => world.Version;

        public IEnumerable<string> NamesOf(string entity) => world.NamesOf(entity);

        public bool Has(string entity, string propertyName)
        {
            if (properties.Add(propertyName) && !Entities.Any(each => world.Has(each, propertyName)))
                onAbsent($"property '{propertyName}'");
            return world.Has(entity, propertyName);
        }

        public IEnumerable<string> Related(string entity, string relationName)
        {
            if (relations.Add(relationName) && !Entities.Any(each => world.Related(each, relationName).Any()))
                onAbsent($"relation '{relationName}'");
            return world.Related(entity, relationName);
        }
    }
}
