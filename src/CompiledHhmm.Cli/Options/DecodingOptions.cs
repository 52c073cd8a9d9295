using System.CommandLine;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Cli.Options;

/// <summary>The options of every command that decodes: which grammar, and how hard to search.</summary>
internal sealed class DecodingOptions
{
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

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[preset, grammar, depth, exact])
            command.Add(option);
        command.Validators.Add(result =>
        {
            if (result.GetResult(depth) is not null && result.GetResult(grammar) is null)
                result.AddError("--depth needs --grammar: the English parser's depth is compiled in.");
        });
    }

    public Parser Parser(ParseResult call) =>
        call.GetValue(grammar) is { } path ? GrammarLoader.Load(GrammarPlan.Of(call, path, call.GetValue(depth))) : English();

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
