using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Contract;
using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Interpreting;

/// <summary>
/// Notes the properties and relations that a grammar asks for and no entity has. That is often just how things stand, but
/// when a phrase denotes nothing, it may be a slip of spelling in either file. An entity that has such a name in other
/// capitals or with other marks is almost surely a slip, which changes results unseen, so that is told at once.
/// </summary>
internal sealed class AbsentNames(Terminal terminal)
{
    private readonly List<string> untold = [];

    /// <summary>The same world, with its questions watched. It takes the place of any earlier one.</summary>
    public IWorld<string> Watch(JsonWorld world, string path)
    {
        untold.Clear();
        return new Watched(
            world,
            name => untold.Add($"{path}: no entity has the {name}, which the grammar asks for"),
            slip => terminal.Warn($"{path}: {slip}"));
    }

    /// <summary>Tells each name once.</summary>
    public void Warn()
    {
        untold.ForEach(terminal.Warn);
        untold.Clear();
    }

    private sealed class Watched(JsonWorld world, Action<string> onAbsent, Action<string> onSlip) : IWorld<string>
    {
        private readonly HashSet<string> properties = [], relations = [];

        public IEnumerable<string> Entities => world.Entities;

        public long? Version => world.Version;

        public IEnumerable<string> NamesOf(string entity) => world.NamesOf(entity);

        public bool Has(string entity, string propertyName)
        {
            if (properties.Add(propertyName))
                Check("property", propertyName, world.PropertiesOf);
            return world.Has(entity, propertyName);
        }

        public IEnumerable<string> Related(string entity, string relationName)
        {
            if (relations.Add(relationName))
                Check("relation", relationName, world.RelationsOf);
            return world.Related(entity, relationName);
        }

        private static string Key(string name) => WordKey.Of(string.Concat(name.Where(c => c is not (' ' or '_' or '-'))));

        private void Check(string kind, string name, Func<string, IEnumerable<string>> namesOf)
        {
            var lacking = Entities.Where(entity => !namesOf(entity).Contains(name)).ToList();
            if (lacking.Count == Entities.Count())
                onAbsent($"{kind} '{name}'");
            var bearers = lacking.SelectMany(entity => namesOf(entity).Select(other => (Entity: entity, Name: other)));
            foreach (var (entity, slip) in bearers.DistinctBy(each => each.Name).Where(each => Key(each.Name) == Key(name)))
            {
                onSlip($"{Excerpt.Quoted(entity)} has the {kind} {Excerpt.Quoted(slip)}, "
                    + $"which is not the grammar's '{name}': spell them alike");
            }
        }
    }
}
