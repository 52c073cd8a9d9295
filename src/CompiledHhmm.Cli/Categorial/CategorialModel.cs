using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Cli.Categorial;

/// <summary>Chooses the parser of a command that needs a categorial one.</summary>
internal static class CategorialModel
{
    public static Parser Of(ParseResult call, DecodingOptions decoding)
    {
        if (call.GetValue<string>("--grammar") is not { } path)
        {
            int? beam = call.GetValue<int?>("--beam");
            bool keepsStores = beam is not null || call.GetValue<string>("--decoder") == "store";
            return keepsStores ? English().WithStoreDecoder(beam) : English();
        }

        var parser = decoding.Parser(call);
        return CategorialGrammar.Of(parser) is not null
            ? parser
            : throw new InputException(path, 0, "is not a categorial model; `hhmm deps train` makes one");
    }

#if WITHOUT_ENGLISH
    private static Parser English() =>
        throw new InputException("--grammar", 0, "is needed, since this build has no English parser");
#else
    private static English.EnglishGcgParser English() => CompiledHhmm.English.EnglishGcgParser.Instance;
#endif
}
