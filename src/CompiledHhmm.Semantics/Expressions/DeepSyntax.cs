using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Expressions;

internal enum Role
{
    Subject,
    Object,
    Recipient,
    Possessor,

    /// <summary>A particle, preposition, determiner or modifier. Parsers confuse these, and an anchor's spelling tells.</summary>
    Dependent,

    /// <summary>A preposition after a verb's object, from whichever of the two the parser did not attach it to.</summary>
    Nearby,
}

internal readonly record struct Edge(Word Head, Role Role, Word Dependent);

/// <summary>
/// Dependencies with passives, extraction and control undone, so that one elementary tree stands for its whole tree family.
/// A preposition heads its object here, since it can be an anchor whose object is open.
/// </summary>
internal sealed class DeepSyntax
{
    /// <summary>How many heads may lie between a relative pronoun and its clause.</summary>
    private const int MaxClimb = 8;

    private readonly List<Edge>[] edges;
    private readonly Word?[] subjects;
    private readonly Dictionary<(Word Head, Role Role), Word> firsts = [];

    public DeepSyntax(UniversalSentence sentence)
    {
        Sentence = sentence;
        Words = [.. sentence.Words.Select(word => word.Word)];
        (edges, subjects) = (Array.ConvertAll(Words, _ => new List<Edge>()), new Word?[Words.Length]);
        foreach (var word in Words.Where(word => word.Head is not null))
            AddSurface(word, word.Head!);
        foreach (var word in Words.Where(word => word.Head is not null))
            AddUnderstood(word, word.Head!);
        foreach (var word in Words.Where(word => word.Tag is IN or TO))
            AddForPreposition(word);
    }

    public UniversalSentence Sentence { get; }

    public Word[] Words { get; }

    /// <summary>The edges from and to a word.</summary>
    public IReadOnlyList<Edge> At(Word word) => edges[word.Index];

    /// <summary>The first word that has a role.</summary>
    public Word? Find(Word head, Role role) => firsts.GetValueOrDefault((head, role));

    private static bool IsMarker(Word word) => word.Relation is Relation.Case or Relation.Mark && word.Tag != POS;

    /// <summary>The noun that a relative pronoun stands for. Any other word stands for itself.</summary>
    private static Word Antecedent(Word word)
    {
        var above = word.Tag is WDT or WP && word.Relation != Relation.Det ? word.Head : null;
        for (int i = 0; i < MaxClimb && above is not null; i++, above = above.Head)
        {
            if (above.Relation == Relation.AclRelcl)
                return above.Head!;
        }

        return word;
    }

    private IEnumerable<Word> Below(Word head) => Sentence.Words[head.Index].Dependents.Select(word => word.Word);

    private void AddSurface(Word word, Word head)
    {
        switch (word.Relation)
        {
            case var _ when IsMarker(word):
                if (head.Head is { } governor)
                    Add(governor, Role.Dependent, word);
                AddObject(word, head);
                break;
            case Relation.Nsubj or Relation.NsubjPass or Relation.Csubj or Relation.CsubjPass:
                AddSubject(head, word);
                break;
            case Relation.Obj:
                AddObject(head, word);
                break;
            case Relation.OblAgent:
                Add(head, Role.Subject, word);
                break;
            case Relation.Iobj:
                Add(head, Role.Recipient, word);
                break;
            case Relation.NmodPoss:
                Add(head, Role.Possessor, word);
                break;
            case var _ when !Below(word).Any(IsMarker):
                Add(head, Role.Dependent, word);
                break;
        }
    }

    /// <summary>The arguments that a verb shares with the word above it.</summary>
    private void AddUnderstood(Word verb, Word head)
    {
        if (verb is { Relation: Relation.AclRelcl, Subject: not null, Marker: null or { Form: "that" } })
        {
            if ((verb.Gap ?? verb) is var gap && Find(gap, Role.Object) is null)
                AddObject(gap, head);
        }
        else if (verb.Tag.IsVerb() && subjects[verb.Index] is null)
        {
            var subject = verb.Relation switch
            {
                Relation.Acl or Relation.Amod when !verb.IsInfinitive => head,
                Relation.Xcomp when head.Has(Relation.Obj) || head.Has(Relation.Iobj) =>
                    Find(head, Role.Recipient) ?? Find(head, Role.Object),
                Relation.Xcomp or Relation.Conj => subjects[head.Index],
                _ => null,
            };
            if (subject is not null)
                AddSubject(verb, subject);
        }
    }

    private void AddForPreposition(Word preposition)
    {
        if ((IsMarker(preposition) ? preposition.Head!.Head : preposition.Head) is not { } governor)
            return;
        if (governor.Tag.IsVerb() && Find(governor, Role.Object) is { } thing)
        {
            // "She was looked after" strands the preposition, and "advantage was taken of her" does not.
            if (thing.Index < governor.Index && Find(preposition, Role.Object) is null)
                AddObject(preposition, thing);
            else if (thing.Index < preposition.Index)
                Add(thing, Role.Nearby, preposition);
        }
        else if (governor is { Relation: Relation.Obj, Head: { } verb })
        {
            Add(verb, Role.Nearby, preposition);
        }
    }

    private void AddSubject(Word verb, Word subject)
    {
        subjects[verb.Index] = subject;
        var first = verb is { Relation: Relation.Conj, Subject: null } ? verb.Head! : verb;
        bool isPerfect = verb.Has(Relation.Aux) || (first.Has(Relation.Aux) && !first.Has(Relation.AuxPass));
        if (verb.Has(Relation.AuxPass) || (verb.Tag == VBN && !isPerfect && verb.Subject is null))
            AddObject(verb, subject);
        else
            Add(verb, Role.Subject, subject);
    }

    /// <summary>A partitive passes the role on: <c>spill some of the beans</c>.</summary>
    private void AddObject(Word head, Word thing)
    {
        Add(head, Role.Object, thing);
        bool isQuantifier = thing.Tag is DT or WDT or CD or JJ or JJR or JJS || thing.Form is "none" or "half" or "rest";
        if (isQuantifier && thing.Next is { Form: "of", Relation: Relation.Case, Head: { } whole })
            Add(head, Role.Object, whole);
    }

    private void Add(Word head, Role role, Word dependent)
    {
        var edge = new Edge(head, role, Antecedent(dependent));
        firsts.TryAdd((head, role), edge.Dependent);
        edges[head.Index].Add(edge);
        edges[edge.Dependent.Index].Add(edge);
    }
}
