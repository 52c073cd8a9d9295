using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Training.Repairs;

/// <summary>All that training a repair model needs.</summary>
internal sealed record RepairJob(
    SpeechCorpus Corpus, TrainingSettings Settings, ParallelOptions Parallel, Action<TrainingProgress> Report);
