using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Layout;

/// <summary>The tables of a model's span model, if it has one.</summary>
internal static class SpanModelTables
{
    public static IEnumerable<Table> Of(Model model) => model.Spans is not { } spans ? [] :
    [
        new(TableName.SpanShape, "The span model's numbers of features, labels and tags, and the widths of its layers.",
            Sizes(spans.Shape)),
        new(TableName.SpanFeatures, "The hash of each feature of words that has an embedding.", spans.Features),
        new(TableName.SpanScales, "The coded unit of each block of the span model's weights.", spans.Scales),
        new(TableName.SpanCodes, "The span model's weights, as signed multiples of their unit.", spans.Codes),
        .. Outputs(model, spans, "span model", TableName.SpanLabelStarts, TableName.SpanLabels, TableName.SpanTags),
    ];

    public static int[] Sizes(SpanShape shape) =>
        [shape.Features, shape.Labels, shape.Tags, shape.Embedding, shape.State, shape.Hidden];

    /// <summary>Which outputs of a network score each rule and tag of the grammar.</summary>
    public static Table[] Outputs(Model model, SpanModel network, string name, TableName starts, TableName labels, TableName tags)
    {
        ILookup<string, int> labelOutputs = Number(network.Labels), tagOutputs = Number(network.Tags);
        bool[] isTag = new bool[model.Categories.Count];
        foreach (int tag in model.Lexicon.ProfileTags)
            isTag[tag] = true;
        int[][] closed = [.. model.Rules.Select(rule =>
            SpanModel.LabelsOf(rule, model.Categories).SelectMany(label => labelOutputs[label].Take(1)).ToArray())];
        return
        [
            new(starts, $"For each rule, where the {name}'s outputs for it start.",
                Table.Starts(closed.Select(rule => rule.Length))),
            new(labels, $"The {name}'s output for each label that a rule closes.", Table.Join(closed)),
            new(tags, $"For each category, the {name}'s output for it as a tag, or -1.",
                model.Categories.Select((category, index) =>
                    isTag[index] ? tagOutputs[category.Label].DefaultIfEmpty(-1).First() : -1).ToArray()),
        ];
    }

    private static ILookup<string, int> Number(string[] names) =>
        Enumerable.Range(0, names.Length).ToLookup(output => names[output]);
}
