namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>The Penn Treebank's tags and phrase labels, with those that OntoNotes and MASC add. Kinds stand in ranges.</summary>
internal enum Label : byte
{
    Unknown,

    Comma, Stop, Colon, OpenQuote, CloseQuote, OpenBracket, CloseBracket, HYPH, NFP,
    NN, NNS, NNP, NNPS,
    MD, VB, VBP, VBZ, VBD, VBN, VBG,
    JJ, JJR, JJS,
    RB, RBR, RBS, WRB,
    ADD, AFX, CC, CD, Currency, DT, EX, FW, GW, IN, LS, PDT, POS, PRP, PossessivePRP, RP, SYM, TO, UH, WDT, WP, PossessiveWP, XX,

    S, SINV, SQ, SBARQ, SBAR,
    WHNP, WHPP, WHADJP, WHADVP,
    ADJP, ADVP, CONJP, EDITED, FRAG, INTJ, LST, NAC, NML, NP, NX, PP, PRN, PRT, QP, REF, RRC, UCP, VP,
}
