using System.Collections.Immutable;
using CompiledHhmm.Semantics.Pronouns.Mentions;

namespace CompiledHhmm.Semantics.Pronouns.Fhmm;

/// <summary>One hidden state, and the best way to it.</summary>
/// <param name="Buffer">The entities in short-term memory, the most recently mentioned first.</param>
/// <param name="Score">The log probability of the way.</param>
/// <param name="History">The entity of each mention so far, the latest first.</param>
internal sealed record Hypothesis(Entity[] Buffer, double Score, ImmutableStack<Entity> History)
{
    /// <summary>The paper has 6, which is too few once every noun phrase is a mention.</summary>
    public const int BufferSize = 30;

    public static readonly Hypothesis Start = new([], 0, []);

    /// <summary>The operation <c>old</c> moves an entity to the front. <c>new</c> puts one there, and drops the last.</summary>
    public Hypothesis After(Mention mention, Entity? old, double logProbability, float[] prior)
    {
        var entity = new Entity(mention, old, prior);
        Entity[] buffer = [entity, .. Buffer.Where(each => each != old).Take(BufferSize - 1)];
        return new(buffer, Score + logProbability, History.Push(entity));
    }
}
