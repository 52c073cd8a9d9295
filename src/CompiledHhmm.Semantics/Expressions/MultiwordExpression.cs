using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>Several words of a sentence that are one predicate, such as <c>picked</c> and <c>up</c>.</summary>
public sealed class MultiwordExpression
{
    internal MultiwordExpression(string lemma, Match match, DeepSyntax syntax)
    {
        Lemma = lemma;
        Words = [.. match.Anchors.Select(word => syntax.Sentence.Words[word.Index])];
        Arguments = [.. ArgumentsOf(match, syntax).Select(word => word is null ? null : syntax.Sentence.Words[word.Index])];
    }

    /// <summary>The name of its entry, such as <c>pick up</c>. A proper name is as it was written.</summary>
    public string Lemma { get; }

    /// <summary>Its own words from left to right, without any that stand between them.</summary>
    public IReadOnlyList<UniversalWord> Words { get; }

    /// <summary>
    /// The head words of its arguments. The first is a verb's subject as in the active voice, or what a prepositional phrase
    /// modifies, and is <see langword="null"/> if the sentence does not say. Objects and other open sites follow.
    /// </summary>
    public IReadOnlyList<UniversalWord?> Arguments { get; }

    /// <summary>The predicate, as in <c>pick_up(She, box)</c>.</summary>
    public override string ToString() => Lemma.Replace(' ', '_')
        + (Arguments.Count == 0 ? "" : $"({string.Join(", ", Arguments.Select(word => word?.Text ?? "_"))})");

    private static Word?[] ArgumentsOf(Match match, DeepSyntax syntax)
    {
        var (own, first) = (match.Anchors.ToHashSet(), match.Anchors[0]);
        var objects = match.Anchors.SelectMany(word => (Word?[])[syntax.Find(word, Role.Recipient), OpenObject(word)]);
        var later = objects.Except([null, .. own, .. match.Fillers]).Concat(match.Fillers);

        if (Array.Find(match.Anchors, HeadsVerbPhrase) is { } verb)
            return [syntax.Find(verb.Relation == Relation.Cop ? verb.Head! : verb, Role.Subject), .. later];
        if (first is not { Relation: Relation.Case or Relation.Mark, Head: { } phrase })
            return match.Fillers;
        return [phrase.Has(Relation.Cop) ? phrase.Subject : phrase.Head, .. later];

        Word? OpenObject(Word head) =>
            syntax.At(head).Any(edge => edge.Head == head && edge.Role == Role.Object && own.Contains(edge.Dependent))
                ? null
                : syntax.Find(head, Role.Object);
    }

    /// <summary>The verbs of <c>running water</c> and <c>would-be</c> have no arguments.</summary>
    private static bool HeadsVerbPhrase(Word word) => word.Tag.IsVerb() && word.Leaf.Parent is { } phrase
        && Labels.Of(phrase.Label) is Label.VP or Label.SQ or Label.SINV;
}
