using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Cli.Categorial;

/// <summary>Chooses the parser of a command that needs a categorial one.</summary>
internal static class CategorialModel
{
    public static Parser Of(ParseResult call, DecodingOptions decoding)
    {
        var parser = decoding.Parser(call, English);
        return CategorialGrammar.Of(parser) is not null
            ? parser
            : throw new InputException(call.GetValue<string>("--grammar")!, 0,
                "is not a categorial model; `hhmm deps train` makes one");
    }

#if WITHOUT_ENGLISH
    private static Parser English() =>
        throw new InputException("--grammar", 0, "is needed, since this build has no English parser");
#else
    private static Parser English() => CompiledHhmm.English.EnglishGcg.Parser;
#endif
}
