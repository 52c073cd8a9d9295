using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Tells a main verb's objects and complement clauses from its adjuncts.</summary>
internal static class Complements
{
    /// <summary>Attaches those of the parts after the verb that are its arguments.</summary>
    public static void Attach(Word verb, Span<Phrase> parts)
    {
        Word? firstObject = null;
        foreach (var part in parts)
        {
            var word = part.Head;
            var relation = part.Label switch
            {
                NP or (>= NN and <= NNPS) or PRP => OfNoun(verb, part, firstObject),
                ADJP or JJ or JJR or VP => part.IsSetOff ? null : Relation.Xcomp,
                S => OfClause(verb, part),
                SBAR => IsComplement(verb, part) ? Relation.Ccomp : null,
                SQ or SBARQ or SINV or FRAG => Relation.Ccomp,
                PP when verb.Tag == VBN && word.Marker?.Form == "by" && !word.IsDate() => Relation.OblAgent,
                _ => null,
            };
            if (part is { Label: PP, IsWord: true })
                verb.Gap = word;
            if (relation is null)
                continue;

            bool isClause = relation is Relation.Ccomp or Relation.Xcomp && word.FirstVerb is not null;
            if (firstObject is not null && (relation == Relation.Obj || (isClause && verb.TakesAddressee())))
                verb.Attach(firstObject, Relation.Iobj);
            if (relation == Relation.Obj)
                firstObject ??= word;
            if (isClause && word.Marker?.Tag is null or IN)
                verb.Gap = word.Gap ?? word;
            verb.Attach(word, relation.Value);
        }
    }

    private static Relation? OfNoun(Word verb, Phrase part, Word? firstObject) => part switch
    {
        _ when verb.Lemma == "be" && !verb.Has(Relation.Nsubj) && VerbPhrases.IsExistential(verb) => Relation.Nsubj,
        _ when IsAdverbial(part, verb) => null,
        { First.Form: "a", Head.Form: "lot" or "bit" or "little" } when part.Last == part.Head && verb.Lemma != "have" => null,
        { IsSetOff: true, Head.Tag: NNP } => Relation.Vocative,
        _ when verb.IsLinking() || (verb.IsNaming() && (firstObject is not null || verb.Tag == VBN && verb.Lemma != "make")) =>
            Relation.Xcomp,
        _ when firstObject is not null && (part.IsSetOff || verb.Has(Relation.Iobj) || !verb.TakesRecipient()) => null,
        _ => Relation.Obj,
    };

    private static bool IsAdverbial(Phrase noun, Word verb) => noun.Head.IsDate() || (noun.Head.IsPeriod()
        && (noun.First.Form is "last" or "next" or "this" or "every" or "each" or "all"
            || (verb.Lemma is not ("have" or "take" or "spend" or "need" or "waste" or "give" or "save" or "get" or "find"))));

    private static Relation? OfClause(Word verb, Phrase part)
    {
        var word = part.Head;
        if (word.IsFinite || (word.FirstVerb?.Tag == VB && word.Subject is null && part.First.Previous.Tag == OpenQuote))
            return Relation.Ccomp;
        if (part.IsSetOff)
            return null;
        if (word.Subject is { } subject)
        {
            // The subject of a small clause is the verb's object: "made it work".
            verb.Attach(subject, verb.TakesAddressee() ? Relation.Iobj : Relation.Obj);
            return Relation.Xcomp;
        }

        bool isArgument = verb.Has(Relation.Obj) ? verb.ControlsObject() || word.FirstVerb?.Tag is null or VB
            : part.First.Previous != verb && part.First.Previous.Tag is not (RB or RP) ? verb.Raises()
            : !word.IsInfinitive || (IsPassive(verb) ? verb.Raises() : !verb.TakesPurpose());
        return isArgument ? Relation.Xcomp : null;
    }

    private static bool IsPassive(Word verb) =>
        verb.Tag == VBN && (verb.Previous.Tag == RB ? verb.Previous.Previous : verb.Previous).Lemma != "have";

    private static bool IsComplement(Word verb, Phrase clause) => clause.Head.Marker switch
    {
        null or { Form: "that" } => !verb.Has(Relation.Obj) || verb.TakesRecipient() || clause.Head.Marker is not null,
        _ when clause.IsSetOff => false,
        { Form: "if" or "when" or "where" } => verb.TakesQuestion() && !verb.Has(Relation.Ccomp),
        { Form: "whether" } or { Tag: WP or WDT or WRB or PossessiveWP } => true,
        _ => false,
    };
}
