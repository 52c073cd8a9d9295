using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Layout;

/// <summary>The tables that only restate a model: its symbols, its words and its weights.</summary>
internal static class ModelTables
{
    public static IEnumerable<Table> Symbols(Model model, GrammarSizes sizes, string[] labels)
    {
        var labelIndex = Enumerable.Range(0, labels.Length).ToDictionary(index => labels[index]);
        int[] chainStarts = Table.Starts(model.Rules.Select(rule => rule.ViaLabels.Length));
        int[] dimensions =
        [
            sizes.Depth, sizes.Grammars, sizes.CategoryVectors, sizes.ContextVectors, sizes.TagVectors,
            sizes.FirstWordVectors, sizes.WordVectors, sizes.ProgenyRows, Table.Bits(sizes.Total),
            model.RuleProbabilities is null ? 0 : 1,
        ];
        var presets = model.Card.Presets.SelectMany(preset => (int[])
        [
            Table.Bits(preset.Beam), Table.Bits(preset.Forest), preset.Grammars, Table.Bits(preset.Spans),
            Table.Bits(preset.GuideBeam), Table.Bits(preset.Guide),
        ]);
        var rules = model.Rules.SelectMany((rule, index) =>
            (int[])[rule.Parent, rule.Left, rule.Right, chainStarts[index], chainStarts[index + 1]]);

        yield return new(TableName.Sizes,
            "The depth, the number of grammars, the widths of the packed tables, the bits of Z, and 1 if hand-written.",
            dimensions);
        yield return new(TableName.Presets,
            "For each preset: two thresholds, grammars, span weight, and the guide's beam and weight. Floats are bits.",
            presets.ToArray());
        yield return new(TableName.Labels, "The labels of trees, one to a line.", Table.Lines(labels));
        yield return new(TableName.CategoryLabels, "For each category, its label, or -1 if it comes from binarisation.",
            model.Categories.Select(category => category.IsHidden ? -1 : labelIndex[category.Label]).ToArray());
        yield return new(TableName.CategoryNames, "The name of each category, one to a line.",
            Table.Lines(model.Categories.Select(category => category.Label)));
        yield return new(TableName.Rules,
            "For each rule, its parent, its left child (-1 if unary), its right child, and its range of chain labels.",
            rules.ToArray());
        yield return new(TableName.Chains, "The labels within collapsed unary chains.",
            model.Rules.SelectMany(rule => rule.ViaLabels).Select(label => labelIndex[label]).ToArray());
        if (model.RuleProbabilities is { } written)
        {
            yield return new(TableName.WrittenWeights, "For each rule, the probability that its author gave it.",
                model.Rules.Select(rule => written[rule]).ToArray());
            yield return new(TableName.Meanings, "The rules as they were written, with their meanings.", model.Meanings);
        }
    }

    public static IEnumerable<Table> Lexicon(Lexicon lexicon) =>
    [
        new(TableName.Forms, "The folded words and unknown-word classes, one to a line.", Table.Lines(lexicon.Forms)),
        new(TableName.EntryStarts, "For each form, where its entries start.",
            Table.Starts(lexicon.Entries.Select(entries => entries.Length))),
        new(TableName.Entries, "For each tag of each form, its profile and the bits of its weight.",
            lexicon.Entries.SelectMany(entries => entries)
                .SelectMany(entry => (int[])[entry.Profile, Table.Bits(entry.Weight)])
                .ToArray()),
        new(TableName.ProfileTags, "For each profile, its tag.", lexicon.ProfileTags.ToArray()),
    ];

    public static IEnumerable<Table> Weights(LatentGrammar grammar, int index)
    {
        yield return Part(TableName.States, "the number of states of each category", grammar.States);
        yield return Part(TableName.RowStarts, "where each rule's rows start",
            Table.Starts(grammar.Rules.Select(rule => rule.Pairs.Length)));
        yield return Part(TableName.Pairs, "the left and right state of each row",
            grammar.Rules.SelectMany(rule => rule.Pairs).SelectMany(pair => (byte[])[pair.Left, pair.Right]).ToArray());
        yield return Part(TableName.Scales, "the unit of each rule's weights, by parent state",
            Table.Join(grammar.Rules.Select(rule => rule.Scales)));
        yield return Part(TableName.Codes, "the coded weights of each row, by parent state",
            Table.Join(grammar.Rules.Select(rule => rule.Codes)));
        yield return Part(TableName.Profiles, "the coded weights of each profile, by state", Table.Join(grammar.Profiles));
        yield return Part(TableName.Casings, "the weights of each category's casings, by state",
            Table.Join(grammar.Casings));

        Table Part(TableName name, string summary, Array values) => new($"{name}{index}", $"Grammar {index}: {summary}.", values);
    }
}
