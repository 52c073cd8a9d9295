using CompiledHhmm.Semantics.Universal;

namespace CompiledHhmm.Semantics.Pronouns.Mentions;

/// <summary>A noun phrase: that of a word alone, or the coordination that the word begins.</summary>
internal readonly record struct Phrase(UniversalWord Word, bool IsCoordination)
{
    /// <summary>The word at which it is mentioned.</summary>
    public int Index => (IsCoordination ? Word.Conjuncts()[^1] : Word).LastPart().Index;

    /// <summary>A fronted pronoun, as in "In his youth, Byron travelled", is resolved once this subject has been read.</summary>
    public UniversalWord? Awaited => Word.PronounKind() is null ? null : Word.ComingSubject();
}

/// <summary>Finds the mentions of one sentence, and describes each by its words and its place in the parse.</summary>
internal sealed class MentionFinder
{
    private readonly UniversalSentence sentence;
    private readonly NounClasses classes;
    private readonly List<Position> positions;

    public MentionFinder(UniversalSentence sentence, Position start, NounClasses classes)
    {
        (this.sentence, this.classes, positions) = (sentence, classes, [start]);
        foreach (var word in sentence.Words)
            positions.Add(positions[^1].After(word.Leaf.Label));
    }

    /// <summary>Where the next sentence starts.</summary>
    public Position End => positions[^1] with { Sentence = positions[^1].Sentence + 1 };

    public static IEnumerable<Phrase> InOrder(IEnumerable<Phrase> phrases) =>
        phrases.OrderBy(phrase => phrase.Awaited is { } subject
            ? (subject.LastPart().Index, 2)
            : (phrase.Index, phrase.IsCoordination ? 1 : 0));

    /// <summary>Every noun phrase, in the order in which their head words are read.</summary>
    public IEnumerable<Phrase> Find() => InOrder(
        sentence.Words.Where(Phrases.HeadsNounPhrase).SelectMany(word =>
            word.Conjuncts().Length > 1 ? (Phrase[])[new(word, false), new(word, true)] : [new(word, false)]));

    public Mention Describe(Phrase phrase)
    {
        var (word, head) = (phrase.Word, phrase.Word.LastPart());
        var own = Phrases.KindOf(word, classes);
        var kind = phrase.IsCoordination ? Kind.Coordination : own;
        Arc[] path = [.. word.Ancestors().Select(each => new Arc(each.Index, each.BareRelation()))];
        var equated = word.Relation == "appos" ? word.Head : word.Role() == "pred" ? word.Dependent("nsubj") : null;
        var words = phrase.IsCoordination ? word.Conjuncts().Select(Phrases.LastPart) : word.Parts();
        return new(head.Token, kind, Phrases.NumberOf(word, kind))
        {
            Key = (kind is <= Kind.Name ? head.Text : head.Lemma).ToLowerInvariant(),
            Words = [.. words.Select(each => each.Text)],
            At = positions[phrase.Index],
            Role = word.Role(),
            Path = path,
            Depth = path.Count(arc => arc.Relation is "advcl" or "acl" or "ccomp" or "csubj"),
            Governor = word.Head?.Lemma.ToLowerInvariant() ?? "",
            Frame = $"{word.Head?.Tag} {word.Head?.ClauseAfter()?.Relation}",
            Equated = equated?.Index ?? -1,
            Cues = Cues.Of(word, own, classes),
        };
    }
}
