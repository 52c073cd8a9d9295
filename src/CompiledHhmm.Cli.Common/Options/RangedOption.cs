using System.CommandLine;
using System.Globalization;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Options;

/// <summary>A whole number that must lie in a range.</summary>
internal sealed class RangedOption : Option<int?>
{
    public const int MaxThreads = OrderedWork.MaxThreads;

    public RangedOption(string name, int least, int most, string description, int? fallback = null)
        : base(name)
    {
        (HelpName, Description) = ("N", description);
        if (fallback is not null)
            DefaultValueFactory = _ => fallback;
        CustomParser = result =>
        {
            string? given = result.Tokens is [var token] ? token.Value : null;
            if (int.TryParse(given, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most)
                return value;
            result.AddError($"{name} takes a whole number from {least} to {most}.");
            return null;
        };
    }
}
