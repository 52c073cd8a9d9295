using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>The relation of a part that no rule has claimed as an argument.</summary>
internal static class Adjuncts
{
    public static Relation OfPredicate(Phrase part, Word head) => part.Label switch
    {
        PP or WHPP or IN => Relation.Obl,
        ADVP or WHADVP or (>= RB and <= WRB) => part.Head.Form == "please" ? Relation.Discourse : Relation.Advmod,
        SBAR or VP or ADJP or (>= JJ and <= JJS) => Relation.Advcl,
        S => part.Head.IsFinite || part.Head.FirstVerb?.Tag == VB ? Relation.Parataxis : Relation.Advcl,
        NP or NML or QP or CD or (>= NN and <= NNPS) => Relation.OblUnmarked,
        PRT or RP => Relation.CompoundPrt,
        DT or PDT => Relation.Advmod,
        TO => Relation.Mark,
        MD => Relation.Aux,
        _ => OfAnything(part),
    };

    public static Relation OfAnything(Phrase part) => part.Label switch
    {
        CC or CONJP => Relation.Cc,
        INTJ or UH or LS or LST or SYM => Relation.Discourse,
        EDITED => Relation.Reparandum,
        Unknown or XX or GW => Relation.Dep,
        _ => Relation.Parataxis,
    };
}
