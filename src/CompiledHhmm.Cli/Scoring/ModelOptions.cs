using System.CommandLine;
using System.Globalization;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Language;

namespace CompiledHhmm.Cli.Scoring;

/// <summary>The options that make a language model: the parser, the n-grams, and the weight between them.</summary>
internal sealed class ModelOptions
{
    private readonly DecodingOptions decoding = new(offersStores: false);
    private readonly Option<string> arpa = new("--arpa") { HelpName = "FILE", Description = "N-grams to mix with the parser." };

    private readonly Option<double> weight = new("--weight")
    {
        HelpName = "W",
        Description = "The parser's share of the mix, from 0 to 1.",
        DefaultValueFactory = _ => LanguageModel.EvenWeight,
        CustomParser = result =>
        {
            string? given = result.Tokens is [var token] ? token.Value : null;
            if (double.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out double w) && w is >= 0 and <= 1)
                return w;
            result.AddError("--weight takes a number from 0 to 1, such as 0.4.");
            return 0;
        },
    };

    private readonly Option<string> tune = new("--tune")
    {
        HelpName = "FILE",
        Description = "Held-out text, in the same form as the input, to choose the weight on.",
    };

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[arpa, weight, tune])
            command.Add(option);
        decoding.AddTo(command);
        command.Validators.Add(result =>
        {
            var (weighs, tunes) = (result.GetResult(weight) is { Implicit: false }, result.GetResult(tune) is not null);
            if (weighs && tunes)
                result.AddError("Give either --weight or --tune, not both.");
            else if ((weighs || tunes) && result.GetResult(arpa) is null)
                result.AddError("--weight and --tune need --arpa: the parser alone has nothing to be mixed with.");
        });
    }

    public static NgramModel Ngrams(string path, Terminal terminal)
    {
        var ngrams = NgramModel.Load(path, terminal.Cancellation);
        foreach (string warning in ngrams.Warnings)
            terminal.Warn(warning);
        return ngrams;
    }

    public LanguageModel Model(ParseResult call, TextOptions input, Terminal terminal)
    {
        var (parser, preset) = (decoding.Parser(call), decoding.Preset(call));
        if (call.GetValue(arpa) is not { } path)
            return new LanguageModel(parser, preset);

        var model = LanguageModel.Mix(parser, Ngrams(path, terminal), call.GetValue(weight), preset);
        if (call.GetValue(tune) is not { } heldOut)
            return model;

        var numbered = input.SentencesOf(heldOut, call, terminal);
        string[][] sentences = [.. numbered.Select(ScoredWords.Of).Where(words => words is not [])];
        if (sentences is [])
            throw new InputException(heldOut, 0, "there are no sentences to tune on");
        model = model.Tune(sentences, terminal.Cancellation);
        terminal.Error.WriteLine($"tuned on {Wording.Count(sentences.Length, "sentence")}: --weight {model.Weight:0.####}");
        return model;
    }
}
