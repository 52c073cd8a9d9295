namespace CompiledHhmm.Training.Runs;

/// <summary>What the trainer is doing, and which share of that is done.</summary>
internal readonly record struct TrainingProgress(string Stage, double Done);
