namespace CompiledHhmm.English;

/// <summary>The categorial model of English.</summary>
public static class EnglishGcg
{
    /// <summary>Parses into categorial derivations, from which <c>DependencyGraph.Of</c> reads who did what.</summary>
    public static Parser Parser => CategorialParser.Instance;
}

/// <summary>Its hundreds of categories change with each training, so they are no part of the public surface.</summary>
[CompiledGrammar("english-gcg.hhmm")]
internal sealed partial class CategorialParser;
