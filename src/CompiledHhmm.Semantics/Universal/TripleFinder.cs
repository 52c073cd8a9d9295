using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Universal;

/// <summary>Finds a verb's subject and object, also where it shares them with another verb or they precede its clause.</summary>
internal static class TripleFinder
{
    public static IEnumerable<Triple> Of(UniversalSentence sentence, UniversalWord verb)
    {
        if (verb.Tag != "VERB" || verb.Lemma == "be" || verb.Word.Relation is Relation.Amod or Relation.Case)
            return [];

        // A passive that keeps an object has the recipient for its subject: "she was given a prize".
        var (agent, patient) = IsPassive(verb)
            ? (Shared(verb, Relation.OblAgent), Shared(verb, Relation.Obj) ?? SubjectOf(verb))
            : (SubjectOf(verb), Shared(verb, Relation.Obj) ?? Addressee(verb) ?? RelativisedObject(verb));
        if (agent is null && patient is null)
            return [];

        bool isNegated = HasNegation(verb)
            || (SharesAuxiliary(verb) && HasNegation(verb.Head!) && Find(verb, Relation.Cc)?.Lemma != "but");
        return
            from one in Chunks(sentence, agent)
            from other in Chunks(sentence, patient)
            select new Triple(one, verb, other, isNegated);
    }

    private static UniversalWord? Find(UniversalWord head, Relation relation) =>
        head.Word.Has(relation) ? head.Dependents.FirstOrDefault(word => word.Word.Relation == relation) : null;

    private static bool HasNegation(UniversalWord verb) => verb.Word.Has(Relation.Advmod)
        && verb.Dependents.Any(word => word.Lemma is "not" or "never" && word.Word.Next.Form is not ("only" or "just"));

    /// <summary>Whether the verb is a later conjunct under the auxiliary of the first: "was caught and fined".</summary>
    private static bool SharesAuxiliary(UniversalWord verb) =>
        verb.Word is { Relation: Relation.Conj, Subject: null, Head: { } first } word
        && (word.FirstVerb ?? word) == word && word.Tag == first.Tag && (first.Has(Relation.Aux) || first.Has(Relation.AuxPass));

    private static bool IsPassive(UniversalWord verb) => SharesAuxiliary(verb)
        ? verb.Head!.Word.Has(Relation.AuxPass)
        : verb.Word.Has(Relation.AuxPass) || (verb.Word is { Tag: Label.VBN, Subject: null } && !verb.Word.Has(Relation.Aux));

    /// <summary>A verb's own dependent, or one that it shares with a conjunct: "bought and ate apples".</summary>
    private static UniversalWord? Shared(UniversalWord verb, Relation relation)
    {
        if (Find(verb, relation) is { } own)
            return own;
        if (Find(verb, Relation.Conj) is { } next && next.Index == verb.Index + 2 && next.Word.Tag == verb.Word.Tag)
            return Lexicon.Find(verb.Lemma).Is(WordClasses.Transitive) ? Find(next, relation) : null;
        if (verb.Word.Relation != Relation.Conj || Find(verb.Head!, relation) is not { } word)
            return null;
        bool isFronted = word.Index < verb.Head!.Index && verb.Word.Subject is null;
        return word.Index > verb.Index || isFronted ? word : null;
    }

    /// <summary>The one addressed stands in for the object where that is a clause: "told him to go".</summary>
    private static UniversalWord? Addressee(UniversalWord verb) => Find(verb, Relation.Iobj);

    private static UniversalWord? SubjectOf(UniversalWord verb)
    {
        while (verb.Head is { } head && (verb.Word.Subject is null || verb.Word.Relation == Relation.Xcomp))
        {
            var word = verb.Word;
            var controller = head.Lemma == "promise" ? null : Find(head, Relation.Obj) ?? Addressee(head);
            if (word.Relation == Relation.Xcomp && controller is not null)
                return controller;
            if (word is { Relation: Relation.AclRelcl } or { Relation: Relation.Acl, IsInfinitive: false, Marker: null })
                return head;
            if (word.Relation is not (Relation.Conj or Relation.Xcomp) && (word.Relation != Relation.Advcl || IsPassive(head)))
                return null;
            verb = head;
        }

        return Find(verb, Relation.Nsubj) ?? Find(verb, Relation.NsubjPass);
    }

    /// <summary>The noun before a relative clause without a pronoun: "the book she wants to read".</summary>
    private static UniversalWord? RelativisedObject(UniversalWord verb)
    {
        var clause = verb;
        while (clause.Word.Relation is Relation.Xcomp or Relation.Ccomp)
            clause = clause.Head!;
        if (clause.Word is not { Relation: Relation.AclRelcl, Subject: not null, Marker: null or { Relation: Relation.Mark } })
            return null;
        bool isAdverbial = clause.Head!.Word.IsPeriod() || clause.Head.Lemma is "way" or "reason" or "place";
        return (clause.Word.Gap ?? clause.Word) == verb.Word && !isAdverbial ? clause.Head : null;
    }

    /// <summary>The chunks of a noun and its conjuncts, or one <see langword="null"/> if there is no noun.</summary>
    private static IEnumerable<NounChunk?> Chunks(UniversalSentence sentence, UniversalWord? noun)
    {
        if (noun is null)
            return [null];

        // Where the noun is a predicate, some of its conjuncts may be clauses.
        noun = AntecedentOf(noun) ?? noun;
        return noun.Dependents.Where(word => word.Word is { Relation: Relation.Conj, FirstVerb: null }).Prepend(noun)
            .Select(word => new NounChunk(sentence, word));
    }

    private static UniversalWord? AntecedentOf(UniversalWord pronoun)
    {
        if (pronoun.Word is not { Form: "who" or "whom" or "which" or "that", Tag: Label.WP or Label.WDT or Label.IN })
            return null;
        var clause = pronoun.Head;
        while (clause?.Word.Relation is Relation.Conj
            || (clause?.Word.Relation is Relation.Xcomp or Relation.Ccomp && clause.Word.Marker != pronoun.Word))
        {
            clause = clause.Head;
        }

        return clause?.Word.Relation == Relation.AclRelcl ? clause.Head : null;
    }
}
