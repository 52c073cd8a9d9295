namespace CompiledHhmm.Semantics.Categorial;

/// <summary>What filler-gap dependencies ask of memory at one token. Each is an expectation given the tokens so far.</summary>
/// <param name="Creation">The fillers that the token completes and stores.</param>
/// <param name="Storage">The fillers that still await their gaps after it.</param>
/// <param name="Integration">The gaps that it fills: the paper's +N.</param>
internal readonly record struct GapLoad(double Creation, double Storage, double Integration);
