namespace CompiledHhmm.Semantics.Worlds;

/// <summary>
/// The things that sentences can be about. An interpreter asks only what a sentence needs, so the answers can come straight from
/// live objects. They may change between sentences, but should hold still while one is read.
/// </summary>
/// <typeparam name="T">The application's own type of entity. Equal values are the same entity.</typeparam>
public interface IWorld<T>
    where T : notnull
{
    /// <summary>Every entity, once. Results list entities in this order.</summary>
    IEnumerable<T> Entities { get; }

    /// <summary>
    /// Optional: a number that changes whenever the world does. While it stays the same, no question is asked twice.
    /// </summary>
    long? Version => null;

    /// <summary>The names that <c>&lt;name&gt;</c> takes for an entity. Each may have several words, and may be shared.</summary>
    IEnumerable<string> NamesOf(T entity);

    /// <summary>Whether an entity has a property, such as <c>lamp</c> or <c>red</c>.</summary>
    bool Has(T entity, string propertyName);

    /// <summary>The entities to which an entity bears a relation: for a lamp and <c>on</c>, the table under it.</summary>
    IEnumerable<T> Related(T entity, string relationName);
}
