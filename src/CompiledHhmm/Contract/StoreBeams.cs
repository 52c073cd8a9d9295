namespace CompiledHhmm.Contract;

/// <summary>Search settings for the store decoder. A beam of N stores is written as 1 / N, their mean share.</summary>
internal static class StoreBeams
{
    public const int MaxWidth = 100_000;

    /// <summary>Fast, balanced and accurate. The middle one is the papers' own.</summary>
    public static SearchSettings[] Presets => [Of(200), Of(2000), Of(5000)];

    public static SearchSettings Of(int stores) => new(Beam: 1f / stores, Forest: 0, Grammars: 1);
}
