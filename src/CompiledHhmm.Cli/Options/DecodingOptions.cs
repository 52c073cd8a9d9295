using System.CommandLine;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Cli.Options;

/// <summary>The options of every command that decodes: which grammar, and how hard to search.</summary>
/// <param name="offersStores">Whether the store decoder can do the command's work. If not, the help leaves it out.</param>
internal sealed class DecodingOptions(bool offersStores = true)
{
    private const string Factored = "factored", Store = "store";

    private readonly Option<string> grammar = new("--grammar")
    {
        HelpName = "FILE",
        Description = "A model, a hand-written .pcfg or a Berkeley export, in place of the compiled English parser.",
    };

    private readonly RangedOption depth =
        new("--depth", 1, Model.MaxDepth, "With --grammar, a bound on centre embedding in place of the model's own.");

    private readonly Option<bool> exact = new("--exact")
    {
        Description = "Prune nothing. Only for small grammars or short sentences.",
    };

    private readonly Option<string> preset = new Option<string>("--preset")
    {
        Description = "The trade between speed and accuracy.",
        DefaultValueFactory = _ => "balanced",
    }.AcceptOnlyFromAmong(ModelCard.PresetNames);

    private readonly Option<string> decoder = new Option<string>("--decoder")
    {
        Description = "How to search. The default is factored; store keeps whole stores, and is what a counted model uses.",
    }.AcceptOnlyFromAmong(Factored, Store);

    private readonly RangedOption beam =
        new("--beam", 1, StoreBeams.MaxWidth, "The most stores at a word, in place of the preset's. Implies --decoder store.");

    public void AddTo(Command command)
    {
        decoder.Hidden = beam.Hidden = !offersStores;
        foreach (var option in (Option[])[preset, grammar, depth, exact, decoder, beam])
            command.Add(option);
        command.Validators.Add(result =>
        {
            if (result.GetResult(depth) is not null && result.GetResult(grammar) is null)
                result.AddError("--depth needs --grammar: the English parser's depth is compiled in.");
            if (result.GetResult(beam) is not null && result.GetResult(decoder)?.Tokens is [{ Value: Factored }])
                result.AddError("--beam counts stores, so it needs --decoder store. The factored decoder takes --preset.");
        });
    }

    /// <param name="call">The call.</param>
    /// <param name="usual">The parser for a call that names no grammar, if that is not the English one.</param>
    public Parser Parser(ParseResult call, Func<Parser>? usual = null)
    {
        string? path = call.GetValue(grammar);
        var parser = path is null
            ? usual?.Invoke() ?? English()
            : GrammarLoader.Load(GrammarPlan.Of(call, path, call.GetValue(depth)));
        return call.GetValue(decoder) switch
        {
            Factored when parser.Engine.IsCounted =>
                throw new InputException(path!, 0, "is a counted model, which only the store decoder reads: leave out --decoder"),
            Store => parser.WithStoreDecoder(call.GetValue(beam)),
            _ => call.GetValue(beam) is { } width ? parser.WithStoreDecoder(width) : parser,
        };
    }

    public Preset Preset(ParseResult call) => call.GetValue(exact) ? CompiledHhmm.Preset.Exact : call.GetValue(preset) switch
    {
        "fast" => CompiledHhmm.Preset.Fast,
        "accurate" => CompiledHhmm.Preset.Accurate,
        _ => CompiledHhmm.Preset.Balanced,
    };

#if WITHOUT_ENGLISH
    private static Parser English() =>
        throw new InputException("--grammar", 0, "is needed, since this build has no English parser");
#else
    private static English.EnglishParser English() => CompiledHhmm.English.EnglishParser.Instance;
#endif
}
