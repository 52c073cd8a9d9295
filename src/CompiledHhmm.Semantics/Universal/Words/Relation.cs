namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>The relations of Universal Dependencies 2 that English uses. A second capital begins a subtype.</summary>
internal enum Relation : byte
{
    Root,
    Nsubj, NsubjPass, NsubjOuter, Csubj, CsubjPass, Expl,
    Obj, Iobj, Ccomp, Xcomp,
    Obl, OblAgent, OblUnmarked, Advcl, AdvclRelcl, Advmod, Vocative, Discourse,
    Aux, AuxPass, Cop, Mark, Case,
    Nmod, NmodDesc, NmodPoss, NmodUnmarked, Appos, Nummod, Acl, AclRelcl, Amod, Det, DetPredet,
    Conj, Cc, CcPreconj, Fixed, Flat, Compound, CompoundPrt,
    List, Parataxis, Reparandum, Punct, Dep,
}
