namespace CompiledHhmm.Tests.Transforms;

/// <summary>The example of Schuler (2009, figure 2) and of Schuler et al. (2008, 2010).</summary>
internal static class PaperFigure
{
    public const string Flat = """
        (S (NP (NP (JJ strong) (NN demand))
               (PP (IN for) (NP (NP (NNP new) (NNP york) (NNP city) (POS 's)) (JJ general) (NN obligation) (NNS bonds))))
           (VP (VBN propped) (PRT up) (NP (DT the) (JJ municipal) (NN market))))
        """;

    /// <summary>The paper spells the possessive phrase NPpos.</summary>
    public const string Binary = """
        (S (NP (NP (JJ strong) (NN demand))
               (PP (IN for) (NP (NP (NNP (NNP new) (NNP (NNP york) (NNP city))) (POS 's))
                                (NNS (JJ general) (NNS (NN obligation) (NNS bonds))))))
           (VP (VBN (VBN propped) (PRT up)) (NP (DT the) (NN (JJ municipal) (NN market)))))
        """;

    public const string RightCorner = """
        (S (S/NN (S/NN (S/NP (S/VP (NP (NP/NNS (NP/NNS (NP/NNS (NP/NP (NP/PP (NP (NP/NN (JJ strong)) (NN demand))) (IN for))
                                                               (NP (NP/POS (NNP (NNP/NNP (NNP/NNP (NNP new)) (NNP york))
                                                                                (NNP city)))
                                                                   (POS 's)))
                                                       (JJ general))
                                               (NN obligation))
                                       (NNS bonds)))
                             (VBN (VBN/PRT (VBN propped)) (PRT up)))
                       (DT the))
                 (JJ municipal))
           (NN market))
        """;
}
