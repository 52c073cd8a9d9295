using System.CommandLine;
using System.Globalization;
using CompiledHhmm.Speech.Lattices;

namespace CompiledHhmm.Cli.Rescoring;

/// <summary>The options that weigh a path's scores.</summary>
internal sealed class WeightOptions
{
    private static readonly RescoringWeights Defaults = new();

    private readonly Option<double>
        acoustic = Weight("--acoustic-weight", Defaults.Acoustic, 0, "The weight of acoustic scores, or of an n-best total."),
        language = Weight("--lattice-lm-weight", Defaults.Language, 0, "The weight of the lattice's language scores or n-grams."),
        parser = Weight("--lm-weight", Defaults.Parser, 0, "The weight of the parser as a language model."),
        penalty = Weight("--word-penalty", Defaults.WordPenalty, -RescoringWeights.Most, "What each word costs.");

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[acoustic, language, parser, penalty])
            command.Add(option);
    }

    /// <summary>The weights that were given, and for the rest those of <paramref name="usual"/>.</summary>
    public RescoringWeights Read(ParseResult call, RescoringWeights? usual = null)
    {
        usual ??= Defaults;
        return new()
        {
            Acoustic = Given(acoustic) ?? usual.Acoustic,
            Language = Given(language) ?? usual.Language,
            Parser = Given(parser) ?? usual.Parser,
            WordPenalty = Given(penalty) ?? usual.WordPenalty,
        };

        double? Given(Option<double> option) => call.GetResult(option) is { Implicit: false } ? call.GetValue(option) : null;
    }

    /// <summary>The options that set some weights.</summary>
    public string Spell(RescoringWeights weights) => $"{acoustic.Name} {weights.Acoustic} {language.Name} {weights.Language} "
        + $"{parser.Name} {weights.Parser} {penalty.Name} {weights.WordPenalty}";

    private static Option<double> Weight(string name, double fallback, double least, string description) => new(name)
    {
        HelpName = "X",
        Description = description,
        DefaultValueFactory = _ => fallback,
        CustomParser = result =>
        {
            string? given = result.Tokens is [var token] ? token.Value : null;
            if (!double.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                || !(value >= least && value <= RescoringWeights.Most))
            {
                result.AddError($"{name} takes a number from {least} to {RescoringWeights.Most}, such as 2.5.");
            }

            return value;
        },
    };
}
