namespace CompiledHhmm.Semantics.Pronouns.Fhmm;

/// <summary>An entity's type together with its gender, which in English depends on the type (the paper's equation 6).</summary>
internal enum Sort
{
    Man,
    Woman,
    Organisation,
    Place,
    Thing,
    Time,
    Abstract,
}
