using CompiledHhmm.Contract;

namespace CompiledHhmm.Grammars.Models;

/// <summary>A small span model that also predicts each fork and join, and so can prune the left-to-right pass.</summary>
/// <param name="Network">Its weights, labels and tags.</param>
/// <param name="Forks">The fork of each output that follows the tags.</param>
/// <param name="Joins">The join of each output between two words.</param>
/// <param name="Awaited">The awaited category of each output that follows the joins.</param>
internal sealed record GuideModel(SpanModel Network, Decision[] Forks, Decision[] Joins, int[] Awaited);
