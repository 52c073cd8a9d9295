using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal;

/// <summary>The universal part of speech, from the Penn tag and, where that covers two, the word's relation.</summary>
internal static class UniversalTags
{
    public static string Of(Word word) => word.Tag switch
    {
        _ when word.Relation is Relation.Aux or Relation.AuxPass or Relation.Cop => "AUX",
        >= Comma and <= NFP => "PUNCT",
        NN when WordLists.IsIndefinitePronoun(word.Form) => "PRON",
        NN when word.Form == "%" => "SYM",
        NN or NNS => "NOUN",
        NNP when word.Relation == Relation.Amod => "ADJ",
        NNP or NNPS or ADD => "PROPN",
        MD => "AUX",
        >= VB and <= VBG => word.Lemma == "be" && !word.Has(Relation.Expl) ? "AUX" : "VERB",
        (>= JJ and <= JJS) or AFX => "ADJ",
        RB when word.Lemma == "not" => "PART",
        >= RB and <= WRB => "ADV",
        CC => "CCONJ",
        CD or LS => "NUM",
        DT or PDT or WDT => word.Relation is Relation.Det or Relation.DetPredet or Relation.CcPreconj
            || (word.Tag != WDT && word.Lemma is not ("this" or "that")) ? "DET"
            : word.Relation == Relation.Mark ? "SCONJ" : "PRON",
        EX or PRP or PossessivePRP or WP or PossessiveWP => "PRON",
        IN or TO when word.Relation == Relation.Mark => word.Lemma == "to" && word.Next.Tag != VBG ? "PART" : "SCONJ",
        TO when word.FirstVerb == word => "PART",
        IN or TO or RP => "ADP",
        POS => "PART",
        Currency or SYM => "SYM",
        UH => word.Text.Any(char.IsLetter) ? "INTJ" : "SYM",
        _ => "X",
    };
}
