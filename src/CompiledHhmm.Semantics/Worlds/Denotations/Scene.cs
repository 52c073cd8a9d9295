using System.Collections.Concurrent;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>A world at one time, with its entities numbered. Each fact is fetched when it is first needed.</summary>
internal abstract class Scene
{
    private readonly ConcurrentDictionary<string, EntitySet> properties = [];
    private readonly ConcurrentDictionary<(string Name, bool IsConverse), Relation> relations = [];

    public abstract EntitySet All { get; }

    public abstract NameIndex Names { get; }

    public EntitySet Property(string name) => properties.GetOrAdd(name, static (name, scene) => scene.ReadProperty(name), this);

    public Relation Relation(Expression use) => Relation(use.Text, use.Op == MeaningOp.Converse);

    protected abstract EntitySet ReadProperty(string name);

    protected abstract Relation ReadRelation(string name);

    private Relation Relation(string name, bool isConverse) => relations.GetOrAdd((name, isConverse), _ =>
        isConverse ? Relation(name, isConverse: false).Converse() : ReadRelation(name));
}
