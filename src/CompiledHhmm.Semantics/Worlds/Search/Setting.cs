using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>All that stays the same through one sentence.</summary>
internal sealed record Setting(MeaningGrammar Grammar, Scene Scene, double WorldWeight, bool IsExact)
{
    public Evaluator Evaluator { get; } = new(Scene);

    /// <summary>What the sentence before was about, if anything.</summary>
    public Topic? Topic { get; init; }

    /// <summary>How far below the best of its column a hypothesis may fall.</summary>
    public double Beam { get; init; } = double.PositiveInfinity;
}
