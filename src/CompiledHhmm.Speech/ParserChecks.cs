using CompiledHhmm.Stores;

namespace CompiledHhmm.Speech;

/// <summary>What repairs, lattices and language models all ask of a parser.</summary>
internal static class ParserChecks
{
    /// <summary>Refuses at once a parser that would fail at the first word.</summary>
    public static void RequireFactored(Parser parser)
    {
        ArgumentNullException.ThrowIfNull(parser);
        if (parser.Stores is not null)
            throw StoreDecoder.NeedsFactored();
    }
}
