namespace CompiledHhmm.Contract;

/// <summary>What a preset stands for.</summary>
/// <param name="Beam">The least share of the prefix probability that keeps a step alive. With 0, nothing is pruned.</param>
/// <param name="Forest">The least share of the sentence's probability that keeps a hyperedge in the forest.</param>
/// <param name="Grammars">How many of the model's grammars rescore the forest.</param>
/// <param name="Spans">The weight of the span model against each of those grammars. With 0, it is not used.</param>
internal readonly record struct SearchSettings(float Beam, float Forest, int Grammars, float Spans = 0);
