using System.Globalization;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Scoring;

/// <summary>Reads EVALB's <c>.prm</c> files.</summary>
internal static class ParameterFile
{
    public const int MaxLines = 100_000;

    private const string Settings = "LABELED 0|1, CUTOFF_LEN N, DELETE_LABEL A, DELETE_LABEL_FOR_LENGTH A, "
        + "QUOTE_LABEL A, EQ_LABEL A B, EQ_WORD A B, MAX_ERROR N or DEBUG N";

    /// <summary>The rules of a file, or Collins's if none is named.</summary>
    public static ScoringRules Load(string? path)
    {
        using var reader = path is null ? null : TextInput.Open(path);
        return reader is null ? ScoringRules.Collins : Read(reader, path!);
    }

    public static ScoringRules Read(TextReader reader, string name)
    {
        ScoringRules? rules = null;
        foreach (var line in TextInput.Lines(reader, name))
        {
            if (line.Number > MaxLines)
                throw line.Refuse($"a parameter file may have at most {MaxLines} lines");
            string[] fields = line.Fields();
            if (fields is [] or [['#', ..], ..])
                continue;

            rules = Apply(rules ?? new ScoringRules(), fields)
                ?? throw line.Refuse($"expected a setting of EVALB: {Settings}");
        }

        return rules ?? throw new InputException(name, 0, "holds no settings");
    }

    private static ScoringRules? Apply(ScoringRules rules, string[] fields) => fields switch
    {
        ["LABELED", "0" or "1"] => rules with { IsLabelled = fields[1] == "1" },
        ["CUTOFF_LEN", var text] when Number(text) is { } length => rules with { CutoffLength = length },
        ["DELETE_LABEL", var label] =>
            rules with { DeletedTags = rules.DeletedTags.Add(label), DeletedPhrases = rules.DeletedPhrases.Add(label) },
        ["DELETE_LABEL_FOR_LENGTH", var tag] => rules with { TagsWithoutLength = rules.TagsWithoutLength.Add(tag) },
        ["QUOTE_LABEL", var tag] => rules with { QuoteTags = rules.QuoteTags.Add(tag) },
        ["EQ_LABEL", var first, var second] => rules with { EqualLabels = rules.EqualLabels.Add((first, second)) },
        ["EQ_WORD", var first, var second] => rules with { EqualWords = rules.EqualWords.Add((first, second)) },

        // Neither changes a figure, and a report is more use than a stop after so many errors.
        ["MAX_ERROR" or "DEBUG", var text] when Number(text) is not null => rules,
        _ => null,
    };

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
