using CompiledHhmm.Semantics.Worlds.Files;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Worlds;

/// <summary>An immutable world from a JSON file. Its entities are their ids.</summary>
public sealed class JsonWorld : IWorld<string>
{
    private readonly Dictionary<string, JsonEntity> byId;

    private JsonWorld(List<JsonEntity> entities) =>
        (byId, Entities) = (entities.ToDictionary(entity => entity.Id), entities.ConvertAll(entity => entity.Id).AsReadOnly());

    /// <inheritdoc/>
    public IEnumerable<string> Entities { get; }

    /// <inheritdoc/>
    public long? Version => 0;

    /// <summary>Reads a file such as <c>{"entities": [{"id": "lamp", "properties": ["red"]}]}</c>.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InputException">The file cannot be read, or is not a sound world.</exception>
    public static JsonWorld Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var reader = TextInput.Open(path);
        return Read(reader, path);
    }

    /// <summary>Reads a world from text.</summary>
    /// <param name="reader">The text. It stays open.</param>
    /// <param name="name">What messages call the text.</param>
    /// <exception cref="InputException">The text is not a sound world.</exception>
    public static JsonWorld Read(TextReader reader, string name)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(name);
        return new(JsonWorldReader.Read(reader, name));
    }

    /// <inheritdoc/>
    public IEnumerable<string> NamesOf(string entity) => Find(entity).Names.AsReadOnly();

    /// <inheritdoc/>
    public bool Has(string entity, string propertyName) => Array.IndexOf(Find(entity).Properties, propertyName) >= 0;

    /// <inheritdoc/>
    public IEnumerable<string> Related(string entity, string relationName) =>
        Find(entity).Relations.Where(pair => pair.Name == relationName).Select(pair => pair.Target);

    internal IEnumerable<string> PropertiesOf(string entity) => Find(entity).Properties;

    internal IEnumerable<string> RelationsOf(string entity) => Find(entity).Relations.Select(pair => pair.Name);

    private JsonEntity Find(string entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        return byId.GetValueOrDefault(entity)
            ?? throw new ArgumentException($"No entity has the id {Excerpt.Quoted(entity)}.", nameof(entity));
    }
}
