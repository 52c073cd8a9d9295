namespace CompiledHhmm.Training.Corpus;

/// <summary>A feature of a node that EM may not blur: the node can only be in a latent state with the same mark.</summary>
internal enum Mark
{
    None,
    Singular,
    Plural,
    SingularReflexive,
    PluralReflexive,
}
