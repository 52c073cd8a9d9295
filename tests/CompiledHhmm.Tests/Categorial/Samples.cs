namespace CompiledHhmm.Tests.Categorial;

/// <summary>The example of van Schijndel, Nguyen and Schuler 2013, and Penn trees of other constructions.</summary>
internal static class Samples
{
    public const string PaperText = "the person who officials say stole millions";

    public const string PaperPenn = "(NP (NP (DT the) (NN person)) (SBAR (WHNP-1 (WP who)) (S (NP-SBJ (NNS officials)) "
        + "(VP (VBP say) (SBAR (-NONE- 0) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD stole) (NP (NNS millions)))))))))";

    /// <summary>Figure 2.</summary>
    public const string PaperDerivation = "(ROOT (N (N (D the) (N-aD person)) (V-rN (N-rN who) (V-gN (N officials) "
        + "(V-aN-gN (V-aN-bV say) (V-gN (V-aN (V-aN-bN stole) (N millions))))))))";

    /// <summary>The caption of figure 6.</summary>
    public const string PaperEdges =
        "arg1(person, the) arg1(who, person) arg1(say, officials) arg2(say, stole) arg1(stole, who) arg2(stole, millions)";

    /// <summary>A Penn tree, and all its edges as predicate, number and argument.</summary>
    public static (string Penn, string Edges)[] Constructions { get; } =
    [
        ("(NP (NP (NNS books)) (SBAR (WHNP-1 (-NONE- 0)) (S (NP-SBJ (PRP she)) (VP (VBD wrote) (NP (-NONE- *T*-1))))))",
            "wrote1she wrote2books"),
        ("(NP (NP (NNS towns)) (SBAR (WHPP-1 (IN in) (WHNP (WDT which))) "
            + "(S (NP-SBJ (PRP we)) (VP (VBD met) (PP (-NONE- *T*-1))))))",
            "in1met in2which which1towns met1we"),
        ("(NP (NP (NNS days)) (SBAR (WHADVP-1 (-NONE- 0)) (S (NP-SBJ (PRP we)) (VP (VBD met) (ADVP-TMP (-NONE- *T*-1))))))",
            "days1met met1we"),
        ("(SBARQ (WHNP-1 (WP Who)) (SQ (VBD did) (NP-SBJ (PRP you)) (VP (VB talk) (PP (IN to) (NP (-NONE- *T*-1))))) (. ?))",
            "did1you did2talk talk1you to1talk to2Who"),
        ("(S (NP-SBJ-1 (PRP He)) (VP (VBZ seems) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB sleep))))))",
            "seems1He seems2sleep sleep1He"),
        ("(S (NP-SBJ (PRP I)) (VP (VBD told) (NP-1 (PRP her)) (S (NP-SBJ (-NONE- *PRO*-1)) (VP (TO to) (VP (VB go))))))",
            "told1I told2go told3her go1her"),
        ("(S (NP-SBJ-1 (PRP I)) (VP (VBD promised) (NP (PRP her)) (S (NP-SBJ (-NONE- *PRO*-1)) (VP (TO to) (VP (VB go))))))",
            "promised1I promised2go promised3her go1I"),
        ("(S (NP-SBJ-1 (PRP I)) (VP (VBD promised) (NP (PRP her)) (S-PRP (NP-SBJ (-NONE- *PRO*-1)) (VP (TO to) (VP (VB go))))))",
            "promised1I promised2go promised3her go1I"),
        ("(S (NP-SBJ-1 (PRP I)) (VP (VBD promised) (NP (PRP her)) (NP (NNS figs)) "
            + "(S-PRP (NP-SBJ (-NONE- *PRO*-1)) (VP (TO to) (VP (VB win))))))",
            "promised1I promised2figs promised3her win1I"),
        ("(S (S-ADV (NP-SBJ (-NONE- *PRO*-1)) (VP (VBG Smiling))) (, ,) (NP-SBJ-1 (PRP he)) (VP (VBD left)))",
            "Smiling1he left1he"),
        ("(S (NP-SBJ-1 (PRP It)) (VP (VBD was) (VP (VBN eaten) (NP (-NONE- *-1)) (PP (IN by) (NP-LGS (NNS dogs))))))",
            "was1It was2eaten eaten1It by1eaten by2dogs"),
        ("(S (NP-SBJ (NNP Al) (CC and) (NNP Jo)) (VP (VBD bought) (CC and) (VBD ate) (NP (NNS figs))))",
            "bought1Al bought1Jo bought2figs ate1Al ate1Jo ate2figs"),
        ("(SBAR (WHNP-1 (WP what)) (S (NP-SBJ (PRP I)) (VP (VP (VBD saw) (NP (-NONE- *T*-1))) (CC and) "
            + "(VP (VBD took) (NP (-NONE- *T*-1))))))",
            "saw1I saw2what took1I took2what"),
        ("(S (NP-SBJ (PRP It)) (VP (VBZ is) (ADJP-PRD (JJ easy) (SBAR (WHNP-1 (-NONE- 0)) (S (NP-SBJ (-NONE- *PRO*)) "
            + "(VP (TO to) (VP (VB read) (NP (-NONE- *T*-1)))))))))",
            "is1It is2easy easy1It read2It"),
        ("(SINV (S-TPC-1 (NP-SBJ (PRP We)) (VP (VBD won))) (, ,) (VP (VBD said) (S (-NONE- *T*-1))) (NP-SBJ (NNP Jo)))",
            "won1We said1Jo said2won"),
        ("(S (NP-SBJ (NP (NNP Jo) (POS 's)) (JJ old) (NN dog)) (VP (VBD knew) "
            + "(SBAR (IN that) (S (NP-SBJ (PRP I)) (VP (VBD left))))))",
            "old1dog dog1Jo knew1dog knew2left left1I"),
    ];

    public static IEnumerable<string> Treebank => Constructions.Select(each => each.Penn).Append(PaperPenn);
}
