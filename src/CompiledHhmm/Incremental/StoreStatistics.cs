namespace CompiledHhmm.Incremental;

/// <summary>What the analyses look like between two words.</summary>
internal sealed record StoreStatistics(double Entropy, double Depth, double[] Shares);
