namespace CompiledHhmm.Semantics.Universal;

/// <summary>A verb with the one who acts and what is acted on. It has at least one of the two.</summary>
public sealed class Triple
{
    internal Triple(NounChunk? subject, UniversalWord verb, NounChunk? patient, bool isNegated) =>
        (Subject, Verb, Object, IsNegated) = (subject, verb, patient, isNegated);

    /// <summary>The subject of an active verb, or the noun after <c>by</c> with a passive one.</summary>
    public NounChunk? Subject { get; }

    /// <summary>The main verb.</summary>
    public UniversalWord Verb { get; }

    /// <summary>The direct object of an active verb, or the subject of a passive one.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the grammatical term.")]
    public NounChunk? Object { get; }

    /// <summary>The verb's lemma with any particle, such as <c>give up</c>.</summary>
    public string Predicate =>
        string.Join(' ', Verb.Dependents.Where(word => word.Relation == "compound:prt").Prepend(Verb).Select(word => word.Lemma));

    /// <summary>Whether <c>not</c> or <c>never</c> modifies the verb.</summary>
    public bool IsNegated { get; }

    /// <summary>The three parts, as in <c>(she, not give up, her job)</c>, with <c>_</c> for a missing one.</summary>
    public override string ToString() =>
        $"({Subject?.Text ?? "_"}, {(IsNegated ? "not " : "")}{Predicate}, {Object?.Text ?? "_"})";
}
