namespace CompiledHhmm.Grammars.Files;

/// <summary>The ways in which a grammar file can be wrong. The generator has a diagnostic for each.</summary>
internal enum ModelFault
{
    NotAModel,
    NewerVersion,
    Truncated,
    Damaged,
    Unusable,
    Syntax,
    UndefinedSymbol,
    UnreachableSymbol,
    DerivesNothing,
    EmptyRule,
    WeightSum,
    DepthCutOff,
    MeaningSyntax,
    MeaningKind,
    LargeGrammar,
}

/// <summary>A fault in a model file, at a line counted from 1.</summary>
internal sealed class ModelException(ModelFault fault, int line, string cause) : Exception(cause)
{
    public ModelFault Fault { get; } = fault;

    public int Line { get; } = line;
}
