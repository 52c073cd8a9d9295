namespace CompiledHhmm.English;

/// <summary>Parses English into categorial derivations, from which <c>DependencyGraph.Of</c> reads who did what.</summary>
[CompiledGrammar("english-gcg.hhmm")]
public sealed partial class EnglishGcgParser;
