using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal;

/// <summary>A word's morphological features, in the alphabetical order that CoNLL-U asks for.</summary>
internal static class UniversalFeatures
{
    public static string Of(Word word) => word.Tag switch
    {
        NN when WordLists.IsIndefinitePronoun(word.Form) => word.Form[0] switch
        {
            'n' => "Number=Sing|PronType=Neg",
            'e' => "Number=Sing|PronType=Tot",
            _ => "Number=Sing|PronType=Ind",
        },
        NNP when word.Relation == Relation.Amod => "Degree=Pos",
        NN or NNP => "Number=Sing",
        NNS or NNPS => "Number=Plur",
        >= MD and <= VBG => OfVerb(word),
        JJ => "Degree=Pos",
        JJR or RBR => "Degree=Cmp",
        JJS or RBS => "Degree=Sup",
        CD => !word.IsInDigits ? "NumForm=Word|NumType=Card"
            : word.Form.Contains('.') ? "NumForm=Digit|NumType=Frac"
            : "NumForm=Digit|NumType=Card",
        PRP or PossessivePRP => OfPronoun(word),
        WDT or WP or WRB => IsRelative(word) ? "PronType=Rel" : "PronType=Int",
        PossessiveWP => IsRelative(word) ? "Poss=Yes|PronType=Rel" : "Poss=Yes|PronType=Int",
        DT or PDT or RB or UH or CC => OfFunctionWord(word),
        FW => "Foreign=Yes",
        _ => "",
    };

    private static string OfVerb(Word verb)
    {
        var predicate = verb.Relation is Relation.Aux or Relation.AuxPass or Relation.Cop ? verb.Head! : verb;
        var first = predicate.Relation == Relation.Conj && predicate.Subject is null ? predicate.Head! : predicate;
        bool hasAuxiliary = (predicate.FirstVerb ?? verb) != verb || first.Has(Relation.Aux);
        return verb.Tag switch
        {
            MD => "VerbForm=Fin",
            VB when first.Subject is null && first.FirstVerb?.Tag == VB && predicate.FirstVerb == verb
                && first.Relation is Relation.Root or Relation.Parataxis or Relation.Ccomp => "Mood=Imp|VerbForm=Fin",
            VB => "VerbForm=Inf",
            VBG when !hasAuxiliary && first.Relation is Relation.Acl or Relation.Amod or Relation.Csubj or Relation.Xcomp =>
                "VerbForm=Ger",
            VBG => "Tense=Pres|VerbForm=Part",
            VBN when verb == predicate && (first.Has(Relation.AuxPass) || !hasAuxiliary) => "Tense=Past|VerbForm=Part|Voice=Pass",
            VBN => "Tense=Past|VerbForm=Part",
            VBZ => "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin",
            _ => Agreeing(first.Subject, verb),
        };
    }

    /// <summary>These forms do not show person and number, so they take their subject's.</summary>
    private static string Agreeing(Word? subject, Word verb) => (subject?.Form, verb.Tag) switch
    {
        ("i" or null, VBP) => "Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin",
        ("we", VBP) => "Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin",
        ("you", VBP) => "Mood=Ind|Number=Sing|Person=2|Tense=Pres|VerbForm=Fin",
        (_, VBP) => "Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin",
        ("i", _) => "Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin",
        ("we", _) => "Mood=Ind|Number=Plur|Person=1|Tense=Past|VerbForm=Fin",
        ("you", _) => "Mood=Ind|Number=Sing|Person=2|Tense=Past|VerbForm=Fin",
        _ when verb.Form == "were" || (verb.Form != "was" && subject is not null && IsPlural(subject)) =>
            "Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin",
        _ => "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin",
    };

    private static bool IsPlural(Word noun) =>
        noun.Tag is NNS or NNPS || noun.Form is "they" or "these" or "those" || noun.Has(Relation.Conj);

    private static bool IsRelative(Word word) =>
        word.Has(Relation.AclRelcl) || word.Has(Relation.AdvclRelcl) || word.Form == "that"
        || word.Head is { Relation: Relation.AclRelcl } or { Head.Relation: Relation.AclRelcl };

    private static string OfPronoun(Word word)
    {
        bool isSubject = word.Relation is Relation.Nsubj or Relation.NsubjPass or Relation.NsubjOuter or Relation.Expl;
        return word.Form switch
        {
            "i" => "Case=Nom|Number=Sing|Person=1|PronType=Prs",
            "me" => "Case=Acc|Number=Sing|Person=1|PronType=Prs",
            "my" => "Case=Gen|Number=Sing|Person=1|Poss=Yes|PronType=Prs",
            "mine" => "Number=Sing|Person=1|Poss=Yes|PronType=Prs",
            "myself" => "Case=Acc|Number=Sing|Person=1|PronType=Prs|Reflex=Yes",
            "we" => "Case=Nom|Number=Plur|Person=1|PronType=Prs",
            "us" or "'s" => "Case=Acc|Number=Plur|Person=1|PronType=Prs",
            "our" => "Case=Gen|Number=Plur|Person=1|Poss=Yes|PronType=Prs",
            "ours" => "Number=Plur|Person=1|Poss=Yes|PronType=Prs",
            "ourselves" => "Case=Acc|Number=Plur|Person=1|PronType=Prs|Reflex=Yes",
            "you" => isSubject ? "Case=Nom|Person=2|PronType=Prs" : "Case=Acc|Person=2|PronType=Prs",
            "your" => "Case=Gen|Person=2|Poss=Yes|PronType=Prs",
            "yours" => "Person=2|Poss=Yes|PronType=Prs",
            "yourself" => "Case=Acc|Number=Sing|Person=2|PronType=Prs|Reflex=Yes",
            "yourselves" => "Case=Acc|Number=Plur|Person=2|PronType=Prs|Reflex=Yes",
            "he" => "Case=Nom|Gender=Masc|Number=Sing|Person=3|PronType=Prs",
            "him" => "Case=Acc|Gender=Masc|Number=Sing|Person=3|PronType=Prs",
            "his" => "Case=Gen|Gender=Masc|Number=Sing|Person=3|Poss=Yes|PronType=Prs",
            "himself" => "Case=Acc|Gender=Masc|Number=Sing|Person=3|PronType=Prs|Reflex=Yes",
            "she" => "Case=Nom|Gender=Fem|Number=Sing|Person=3|PronType=Prs",
            "her" when word.Tag == PRP => "Case=Acc|Gender=Fem|Number=Sing|Person=3|PronType=Prs",
            "her" => "Case=Gen|Gender=Fem|Number=Sing|Person=3|Poss=Yes|PronType=Prs",
            "hers" => "Gender=Fem|Number=Sing|Person=3|Poss=Yes|PronType=Prs",
            "herself" => "Case=Acc|Gender=Fem|Number=Sing|Person=3|PronType=Prs|Reflex=Yes",
            "it" when isSubject => "Case=Nom|Gender=Neut|Number=Sing|Person=3|PronType=Prs",
            "it" => "Case=Acc|Gender=Neut|Number=Sing|Person=3|PronType=Prs",
            "its" => "Case=Gen|Gender=Neut|Number=Sing|Person=3|Poss=Yes|PronType=Prs",
            "itself" => "Case=Acc|Gender=Neut|Number=Sing|Person=3|PronType=Prs|Reflex=Yes",
            "they" => "Case=Nom|Number=Plur|Person=3|PronType=Prs",
            "them" or "'em" => "Case=Acc|Number=Plur|Person=3|PronType=Prs",
            "their" => "Case=Gen|Number=Plur|Person=3|Poss=Yes|PronType=Prs",
            "theirs" => "Number=Plur|Person=3|Poss=Yes|PronType=Prs",
            "themselves" => "Case=Acc|Number=Plur|Person=3|PronType=Prs|Reflex=Yes",
            _ => "PronType=Prs",
        };
    }

    private static string OfFunctionWord(Word word) => word.Form switch
    {
        "the" => "Definite=Def|PronType=Art",
        "a" or "an" => "Definite=Ind|PronType=Art",
        "this" or "that" => "Number=Sing|PronType=Dem",
        "these" or "those" => "Number=Plur|PronType=Dem",
        "here" or "there" or "now" or "then" => "PronType=Dem",
        "all" or "both" or "each" or "every" or "always" or "everywhere" when word.Tag != CC => "PronType=Tot",
        "some" or "any" or "another" or "such" or "ever" or "sometimes" or "somewhere" or "anywhere" => "PronType=Ind",
        "no" when word.Tag == DT => "PronType=Neg",
        "never" or "nowhere" => "PronType=Neg",
        "not" or "n't" or "nt" or "no" or "nor" or "neither" => "Polarity=Neg",
        "well" or "far" or "soon" or "long" or "hard" or "early" or "late" or "fast" when word.Tag == RB => "Degree=Pos",
        "yes" => "Polarity=Pos",
        _ => "",
    };
}
