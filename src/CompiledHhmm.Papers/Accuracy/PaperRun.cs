namespace CompiledHhmm.Papers.Accuracy;

/// <summary>The kinds of model that the papers compare.</summary>
internal enum Method
{
    /// <summary>The plain PCFG of the counted model's trees.</summary>
    Plain,
    Counted,
    Latent,
}

/// <summary>The test sentences of an experiment.</summary>
/// <param name="Sections">Their sections of the WSJ.</param>
/// <param name="Longest">The most tokens in one.</param>
/// <param name="First">How many of the sections' sentences are looked at.</param>
/// <param name="HasPunctuation">Whether punctuation stays, here and in training.</param>
internal sealed record TestSet(int[] Sections, int? Longest = null, int? First = null, bool HasPunctuation = true);
