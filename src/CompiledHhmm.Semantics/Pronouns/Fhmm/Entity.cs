using CompiledHhmm.Semantics.Pronouns.Mentions;

namespace CompiledHhmm.Semantics.Pronouns.Fhmm;

/// <summary>An entry of the buffer: an entity as it stands after one of its mentions. It never changes.</summary>
internal sealed class Entity
{
    /// <summary>The share of belief that goes back to the prior at each mention, since any link may be wrong.</summary>
    private const float Doubt = 0.01f;

    public Entity(Mention mention, Entity? before, float[] prior)
    {
        (Last, Before, First, Count) = (mention, before, before?.First ?? this, (before?.Count ?? 0) + 1);
        Number = before is { Number: not Number.Unknown } ? before.Number : mention.Number;
        Pronoun = mention.IsPronoun ? mention.Kind : before?.Pronoun;
        Noun = mention.IsPronoun ? before?.Noun : mention;
        Name = mention.Kind == Kind.Name && !(before?.Name?.Words.Length > mention.Words.Length) ? mention : before?.Name;

        // To hear the same word again is no new evidence.
        Sorts = before is null ? mention.Sorts
            : before.Mentions.Take(Features.Remembered).Any(earlier => earlier.Key == mention.Key) ? before.Sorts
            : Posterior(before, mention, prior);
    }

    public Mention Last { get; }

    public Entity? Before { get; }

    /// <summary>The entity as it was introduced, which identifies it.</summary>
    public Entity First { get; }

    public int Count { get; }

    public Number Number { get; }

    /// <summary>The probability of each <see cref="Sort"/>. The paper's beam holds one value, and this sums over them.</summary>
    public float[] Sorts { get; }

    /// <summary>The pronoun that last referred to it.</summary>
    public Kind? Pronoun { get; }

    /// <summary>Its last mention that is no pronoun.</summary>
    public Mention? Noun { get; }

    /// <summary>Its fullest name.</summary>
    public Mention? Name { get; }

    /// <summary>Its mentions, the latest first.</summary>
    public IEnumerable<Mention> Mentions
    {
        get
        {
            for (var each = this; each is not null; each = each.Before)
                yield return each.Last;
        }
    }

    /// <summary>
    /// The observation model, by Bayes' law as in the paper's equation 10: P(word | entity) / P(word) is the sum over sorts
    /// of P(sort | entity) P(sort | word) / P(sort).
    /// </summary>
    public float Likelihood(Mention mention, float[] prior)
    {
        float sum = 0;
        for (int sort = 0; sort < prior.Length; sort++)
            sum += Sorts[sort] * mention.Sorts[sort] / prior[sort];
        return sum;
    }

    private static float[] Posterior(Entity before, Mention mention, float[] prior)
    {
        float sum = before.Likelihood(mention, prior);
        return [.. prior.Select((share, sort) =>
            (1 - Doubt) * before.Sorts[sort] * mention.Sorts[sort] / (share * sum) + Doubt * share)];
    }
}
