namespace CompiledHhmm.Contract;

/// <summary>What a hand-written grammar asks of the scanner, so that one pays only for what it has.</summary>
[Flags]
internal enum GrammarTraits
{
    None = 0,

    /// <summary>Punctuation is never passed over.</summary>
    Strict = 1,

    /// <summary>No words at all are a sentence.</summary>
    TakesNothing = 2,

    /// <summary>Several words have one key, as "we're" and "were" do.</summary>
    Homographs = 4,

    /// <summary>Some word has a hyphen within it.</summary>
    Compounds = 8,

    /// <summary>Some word is a number, in letters or in digits.</summary>
    Numerals = 16,

    /// <summary>Some rule has a class of phrases, which the factored decoder only approximates.</summary>
    Phrases = 32,

    /// <summary>Several chains of unary rules join some pair of symbols, and the automaton keeps only the best.</summary>
    MergedChains = 64,
}
