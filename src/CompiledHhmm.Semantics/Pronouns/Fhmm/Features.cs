using CompiledHhmm.Semantics.Pronouns.Mentions;

namespace CompiledHhmm.Semantics.Pronouns.Fhmm;

/// <summary>A term of a log-linear model.</summary>
internal readonly record struct Feature(string Name, float Value = 1)
{
    public static implicit operator Feature(string name) => new(name);
}

/// <summary>What a mention may do to the buffer: refer to an <paramref name="Old"/> entity, or else bring in a new one.</summary>
internal sealed record Operation(Entity? Old, Feature[] Features);

/// <summary>The operations that are open to a mention, and the evidence for each. A change needs a new model version.</summary>
internal static class Features
{
    /// <summary>How many of an entity's mentions are looked at.</summary>
    public const int Remembered = 8;

    /// <summary>An entity under which a word is less likely than this, against chance, does not agree with it.</summary>
    private const float LeastLikelihood = 0.4f;

    /// <summary>The few features of <c>new</c> stand against the many of <c>old</c>, so each counts for more.</summary>
    private const float NewScale = 2.5f;

    /// <summary>The first is <c>new</c>.</summary>
    public static List<Operation> Operations(Mention mention, Entity[] buffer, float[] prior)
    {
        List<Operation> operations = [new(null, ForNew(mention))];
        int agreeing = 0;
        for (int index = 0; index < buffer.Length; index++)
        {
            var entity = buffer[index];
            float likelihood = entity.Likelihood(mention, prior);
            if (mention.IsPronoun)
                operations.Add(new(entity, [.. ForPronoun(mention, entity, index, agreeing, likelihood)]));
            else if (Match(mention, entity) is { } match)
                operations.Add(new(entity, [.. ForNoun(mention, entity, match, likelihood)]));
            agreeing += Agrees(mention, entity, prior) ? 1 : 0;
        }

        return operations;
    }

    public static bool Agrees(Mention mention, Entity entity, float[] prior) =>
        (entity.Number == mention.Number || entity.Number == Number.Unknown)
        && entity.Likelihood(mention, prior) > LeastLikelihood;

    private static Feature[] ForNew(Mention mention) => !mention.IsPronoun ? [] :
    [
        new($"new {mention.Kind} {mention.Form}", NewScale),
        new($"new {mention.Kind} as {mention.Path[0].Relation}", NewScale),
        new($"new {mention.Kind} {mention.Form} of {mention.Governor}", NewScale),
        new($"new {mention.Kind} {mention.Form} in {mention.Frame}", NewScale),
    ];

    private static IEnumerable<Feature> ForPronoun(Mention pronoun, Entity entity, int index, int agreeing, float likelihood)
    {
        var (kind, form, last) = (pronoun.Kind, pronoun.Form, entity.Last);
        Mention[] recent = [.. entity.Mentions.Take(Remembered)];
        int sentences = Math.Min(Distance(last), 4);

        // Agreement.
        yield return new($"likelihood {kind}", MathF.Log(likelihood));
        yield return $"agrees {kind} {likelihood > LeastLikelihood} {entity.Number}";
        yield return $"sort {kind} {entity.Number} {TypeOf(entity)}";
        yield return $"number {kind} {entity.Number} {entity.Pronoun}";

        // Recency.
        yield return $"index {Scale(index)}";
        yield return $"agreeing {kind} {Scale(agreeing)}";
        yield return $"agreeing {form} {Scale(agreeing)}";
        yield return $"agreeing {Scale(agreeing)} {last.Role} {last.IsPronoun}";
        yield return pronoun.At.Word - last.At.Word is >= 0 and var words ? $"words {Scale(words)}" : $"fronted {last.Role}";
        yield return $"sentences {kind} {sentences}";
        yield return $"sentences {form} {sentences}";
        yield return $"quoted {pronoun.At.IsQuoted} {last.At.IsQuoted} {sentences == 0}";

        // Salience.
        yield return $"last {kind} {last.Kind}";
        yield return $"last {last.Kind} {Math.Min(sentences, 2)}";
        yield return $"noun {kind} {entity.Noun?.Kind}";
        yield return $"mentions {kind} {Scale(entity.Count)}";
        yield return $"role {kind} {last.Role}";
        yield return $"role {pronoun.Role} {last.Role} {Math.Min(sentences, 2)}";
        if (kind != Kind.HeOrShe && !last.IsPronoun)
            yield return $"kind {last.Kind} {last.Role}";
        yield return $"depth {last.Role == "subj"} {Math.Min(last.Depth, 2)} {Math.Min(sentences, 2)}";
        yield return $"within {last.Role} {last.Path.ElementAtOrDefault(1).Relation}";
        yield return new($"activation {kind}", MathF.Log(1 + recent.Sum(each => MathF.Pow(0.5f, Distance(each)))));
        if (Array.Find(recent, each => each.Role == "subj") is { } subject)
            yield return $"subject {form} {Math.Min(Distance(subject), 3)} {subject.Depth == 0}";
        if (Array.Exists(recent, each => each.Governor == pronoun.Governor && each.Role == pronoun.Role))
            yield return $"parallel {form}";

        // Binding.
        foreach (var earlier in recent.TakeWhile(each => Distance(each) == 0).Take(2))
        {
            var (up, down) = Meeting(earlier.Path, pronoun.Path);
            yield return $"binding {form} {earlier.Role} {Math.Min(up, 3)} {Math.Min(down, 4)}";
            if (up > 0 && down > 0 && (earlier.Path[up - 1].Relation, pronoun.Path[down - 1].Relation) is var (left, right))
                yield return $"path {form} {left} {Math.Min(up, 3)} {right} {down == 1}";
        }

        int Distance(Mention earlier) => pronoun.At.Sentence - earlier.At.Sentence;
    }

    private static IEnumerable<Feature> ForNoun(Mention noun, Entity entity, string match, float likelihood) =>
    [
        new($"likelihood {match}", MathF.Log(likelihood)),
        $"match {match} {noun.Kind}",
        $"match {match} {noun.Kind} {(entity.Noun ?? entity.Last).Kind}",
        $"match {match} number {noun.Number == entity.Number}",
        $"match {match} sentences {Math.Min(noun.At.Sentence - entity.Last.At.Sentence, 3)}",
        $"match {match} role {noun.Role} {entity.Last.Role}",
    ];

    /// <summary>What suggests that a name or a noun refers to an entity, or null if nothing does.</summary>
    private static string? Match(Mention noun, Entity entity)
    {
        var inSentence = entity.Mentions.Take(Remembered).TakeWhile(each => each.At.Sentence == noun.At.Sentence);
        if (noun.Equated >= 0 && inSentence.Any(each => each.Path[0].Word == noun.Equated))
            return noun.Path[0].Relation == "appos" ? "apposition" : "predicate";
        if (noun.Kind == Kind.Name && entity.Name is { } name && Overlap(noun, name) is { } overlap)
            return overlap;
        return entity.Noun is { } other && other.Key == noun.Key ? Overlap(noun, other) ?? "head" : null;
    }

    private static string? Overlap(Mention one, Mention other)
    {
        int shared = one.Words.Count(word => other.Words.Contains(word, StringComparer.OrdinalIgnoreCase));
        return shared == 0 ? null
            : shared == one.Words.Length ? shared == other.Words.Length ? "same" : "shorter"
            : shared == other.Words.Length ? "longer"
            : one.Key == other.Key ? "head" : "word";
    }

    /// <summary>The steps from each of two words to the lowest word above both, or -1 if that is out of sight.</summary>
    private static (int Up, int Down) Meeting(Arc[] one, Arc[] other)
    {
        for (int up = 0; up < one.Length; up++)
        {
            if (Array.IndexOf(other, one[up]) is >= 0 and var down)
                return (up, down);
        }

        return (-1, -1);
    }

    /// <summary>The likeliest type, with men and women as one.</summary>
    private static string TypeOf(Entity entity)
    {
        float[] sorts = entity.Sorts;
        float best = sorts.Max();
        return sorts[(int)Sort.Man] + sorts[(int)Sort.Woman] >= best ? "Person" : $"{(Sort)Array.IndexOf(sorts, best)}";
    }

    /// <summary>Counts up to 4 stay apart, and larger ones fall into ever wider bands.</summary>
    private static int Scale(int count) => count < 5 ? count : Math.Min(2 + (int)(1.5 * Math.Log2(count)), 12);
}
