namespace CompiledHhmm.Semantics.Categorial;

/// <summary>
/// The inference rules. Those down to <see cref="Relative"/> are from van Schijndel, Nguyen and Schuler 2013, under the
/// names given here. A treebank needs the rest as well.
/// </summary>
internal enum Rule
{
    /// <summary>Aa to Ad: <c>d  c-ad ⇒ c</c>.</summary>
    InitialArgument,

    /// <summary>Ae to Ah: <c>c-bd  d ⇒ c</c>.</summary>
    FinalArgument,

    /// <summary>Ma to Md: <c>u-ad  c ⇒ c</c>.</summary>
    InitialModifier,

    /// <summary>Me to Mh: <c>c  u-ad ⇒ c</c>.</summary>
    FinalModifier,

    /// <summary>Ga and Gb: <c>c-ad ⇒ c-gd</c> and <c>c-bd ⇒ c-gd</c>.</summary>
    ArgumentGap,

    /// <summary>Gc: <c>c ⇒ c-gd</c>.</summary>
    ModifierGap,

    /// <summary>Fa: <c>e  c-gd ⇒ e</c>.</summary>
    AntecedentFiller,

    /// <summary>Fb and Fc: <c>d-re  c-gd ⇒ c-re</c> and <c>d-ie  c-gd ⇒ c-ie</c>.</summary>
    PronounFiller,

    /// <summary>R: <c>e  c-rd ⇒ e</c>.</summary>
    Relative,

    /// <summary><c>d  c-gd ⇒ c</c>.</summary>
    TopicFiller,

    /// <summary><c>u-aNφ  N ⇒ Qφ</c>.</summary>
    Inversion,

    /// <summary><c>X-cX-dX  c ⇒ c-cc</c>, or the same after a mark.</summary>
    Conjunction,

    /// <summary><c>c  c-cc ⇒ c</c>.</summary>
    Coordination,

    /// <summary><c>mark  c ⇒ c</c>.</summary>
    InitialMark,

    /// <summary><c>c  mark ⇒ c</c>.</summary>
    FinalMark,

    /// <summary>A whole phrase serves as a noun, a modifier or an utterance.</summary>
    TypeChange,
}
