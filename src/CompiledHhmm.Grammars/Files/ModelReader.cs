using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Files;

/// <summary>Reads the text of a model file: its version, its checksum, its card, and where its sections lie.</summary>
internal static class ModelReader
{
    private readonly record struct Line(int Number, string Text);

    /// <exception cref="ModelException">The text is not a whole model of a version that this release knows.</exception>
    public static Model Read(TextReader text)
    {
        using var source = NonBlankLines(text).GetEnumerator();
        int version = CheckVersion(source.MoveNext() ? source.Current : new Line(1, ""));
        List<Line> lines = [source.Current];
        while (source.MoveNext())
            lines.Add(source.Current);
        CheckSum(lines);

        var body = lines.GetRange(1, lines.Count - 2);
        var header = body.TakeWhile(line => line.Text[0] != '[').ToList();
        var sections = Sections(body.Skip(header.Count));
        var counts = version >= 2 ? TakeLast(sections, ModelText.Counts) : null;
        var guide = version >= 3 && counts is null ? TakeLast(sections, ModelText.Guide) : null;
        var spans = counts is null ? TakeLast(sections, ModelText.Spans) : null;
        string[] expected =
            [ModelText.Symbols, ModelText.Lexicon, .. Enumerable.Repeat(ModelText.Grammar, Math.Max(1, sections.Count - 2))];
        if (!sections.Select(section => section.Title).SequenceEqual(expected))
        {
            string titles = string.Join(", ", expected.Distinct());
            throw Damaged(lines[header.Count + 1], $"expected the sections {titles}, in that order");
        }

        var card = ReadCard(header, sections.Count - 2, spans is not null, guide is not null);
        return SectionReader.Read(card, sections, spans, guide, counts);
    }

    private static Section? TakeLast(List<Section> sections, string title)
    {
        if (sections is not [.., var last] || last.Title != title)
            return null;
        sections.Remove(last);
        return last;
    }

    private static IEnumerable<Line> NonBlankLines(TextReader text)
    {
        for (int number = 1, characters = 0; text.ReadLine() is { } line; number++)
        {
            if ((characters += line.Length) > ModelLimits.Characters || number > ModelLimits.Lines)
            {
                throw new ModelException(ModelFault.Unusable, number,
                    $"the model passes the limit of {ModelLimits.Characters} characters or {ModelLimits.Lines} lines");
            }

            if (line.TrimStart('\uFEFF').Trim() is { Length: > 0 } trimmed)
                yield return new Line(number, trimmed);
        }
    }

    private static int CheckVersion(Line first)
    {
        if (first.Text.Split(' ') is not [ModelText.Magic, var number] || !TryParse(number, out int version) || version < 1)
        {
            string hint = first.Text.Length == 0 ? "it is empty"
                : first.Text[0] == '(' ? "it looks like a treebank, which 'hhmm train' turns into a model"
                : first.Text.Contains("->") || first.Text[0] is '#' or '%' ? "if it is a hand-written grammar, name it *.pcfg"
                : $"it does not start with '{ModelText.Magic}' and a version";
            throw new ModelException(ModelFault.NotAModel, first.Number, $"this is not a model file: {hint}");
        }

        if (version > ModelText.Version)
        {
            throw new ModelException(ModelFault.NewerVersion, first.Number,
                $"the model has format version {version}, and this release reads up to {ModelText.Version}: update CompiledHhmm");
        }

        return version;
    }

    private static void CheckSum(List<Line> lines)
    {
        var last = lines[^1];
        string expected = ModelText.End + ModelText.Checksum(lines.Take(lines.Count - 1).Select(line => line.Text));
        int end = lines.FindIndex(line => line.Text.StartsWith(ModelText.End, StringComparison.Ordinal));
        if (end >= 0 && end < lines.Count - 1)
            throw Damaged(lines[end + 1], "text follows the checksum line");
        if (end < 0 || last.Text.Length < expected.Length)
        {
            throw new ModelException(ModelFault.Truncated, last.Number,
                "the model is truncated: it stops before its checksum; copy it again");
        }

        if (last.Text != expected)
            throw Damaged(last, "its checksum does not match, so it was changed after it was saved");
    }

    private static List<Section> Sections(IEnumerable<Line> lines)
    {
        List<Section> sections = [];
        foreach (var line in lines)
        {
            if (line.Text[0] == '[')
                sections.Add(new Section(line.Text, line.Number, new()));
            else
                sections[^1].Base64.Append(line.Text);
        }

        return sections;
    }

    private static ModelCard ReadCard(List<Line> header, int grammars, bool hasSpans, bool hasGuide)
    {
        var depthField = Field("depth");
        if (!TryParse(depthField.Text, out int depth) || depth is < 1 or > Model.MaxDepth)
            throw Damaged(depthField, $"the depth must be from 1 to {Model.MaxDepth}");
        return new ModelCard(
            Field("data").Text, Field("settings").Text, Field("credit").Text, depth, [.. ModelCard.PresetNames.Select(Preset)]);

        Line Field(string name) =>
            header.Find(line => line.Text.StartsWith(name + ":", StringComparison.Ordinal)) is { Text: not null } line
                ? line with { Text = line.Text.Remove(0, name.Length + 1).Trim() }
                : throw Damaged(new Line(1, ""), $"the header has no '{name}' line");

        SearchSettings Preset(string name) =>
            Field(name)
                .Text.Split(' ') is ["beam", var beam, "forest", var forest, "grammars", var count, "spans", var spans, ..] words
            && TryParse(count, out int used) && used >= 1 && used <= grammars
            && Share(beam) is { } beamShare && Share(forest) is { } forestShare
            && Share(spans) is { } spanWeight && (hasSpans || spanWeight == 0)
                && Guided([.. words.Skip(8)]) is var (weight, guideBeam)
                ? new SearchSettings(beamShare, forestShare, used, spanWeight, guideBeam, weight)
                : throw Damaged(Field(name), "a preset reads 'beam SHARE forest SHARE grammars COUNT spans WEIGHT', "
                    + $"with a count from 1 to {grammars} and a weight {(hasSpans ? "from 0 to 1" : "of 0")}"
                    + (hasGuide ? ", and may go on with 'guide WEIGHT beam SHARE'" : ""));

        (float Weight, float Beam)? Guided(string[] rest) => rest switch
        {
            [] => (0, 0),
            ["guide", var weight, "beam", var beam] when hasGuide && Share(weight, most: 8) is { } a && Share(beam) is { } b =>
                (a, b),
            _ => null,
        };
    }

    private static float? Share(string text, float most = 1) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out float share) && share >= 0 && share <= most
            ? share
            : null;

    private static bool TryParse(string text, out int value) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    private static ModelException Damaged(Line line, string cause) =>
        new(ModelFault.Damaged, line.Number, $"the model is damaged: {cause}");
}
