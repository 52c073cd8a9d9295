namespace CompiledHhmm.Contract;

/// <summary>What a preset stands for.</summary>
/// <param name="Beam">The least share of the prefix probability that keeps a step alive. With 0, nothing is pruned.</param>
/// <param name="Forest">The least share of the sentence's probability that keeps a hyperedge in the forest.</param>
/// <param name="Grammars">How many of the model's grammars rescore the forest.</param>
/// <param name="Spans">The weight of the span model against each of those grammars. With 0, it is not used.</param>
/// <param name="GuideBeam">The beam of the guided pass over a whole sentence. With 0, the first grammar reads it alone.</param>
/// <param name="Guide">The weight of the guide's scores against each grammar's.</param>
internal readonly record struct SearchSettings(
    float Beam, float Forest, int Grammars, float Spans = 0, float GuideBeam = 0, float Guide = 0)
{
    /// <summary>A model has settings for <c>fast</c>, <c>balanced</c> and <c>accurate</c>.</summary>
    public const int PresetCount = 3;
}
