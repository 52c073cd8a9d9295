namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>What WordNet says of a spelling. <see cref="Lexicon"/> has each class's letter in the file.</summary>
[Flags]
internal enum WordClasses
{
    None = 0,

    /// <summary>A common noun that WordNet's tagged text has.</summary>
    Noun = 1 << 0,

    /// <summary>A singular that the rules for plurals would miss, such as <c>movie</c> or <c>news</c>.</summary>
    Singular = 1 << 1,

    Verb = 1 << 2,

    Adjective = 1 << 3,

    /// <summary>More often an adjective than a noun.</summary>
    MostlyAdjective = 1 << 4,

    /// <summary>An adjective that is written with a capital, such as <c>French</c>.</summary>
    ProperAdjective = 1 << 5,

    GivenName = 1 << 6,

    IrregularNoun = 1 << 7,

    IrregularVerb = 1 << 8,

    IrregularAdjective = 1 << 9,

    /// <summary>A verb whose commonest sense can take an object.</summary>
    Transitive = 1 << 10,
}
