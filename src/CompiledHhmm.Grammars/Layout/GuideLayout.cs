using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Layout;

/// <summary>The tables of a model's guide, with its weights rounded and arranged as <see cref="Quantisation"/> says.</summary>
internal sealed class GuideLayout
{
    private readonly SpanModel network;
    private readonly List<int> cells = [];
    private int next;

    private GuideLayout(SpanModel network) => this.network = network;

    public static IEnumerable<Table> Of(Model model)
    {
        if (model.Guide is not { Network: { Shape: var shape } network } guide)
            return [];
        Check(model, guide);
        var layout = new GuideLayout(network);
        var (lines, units) = layout.Embeddings();
        return
        [
            new(TableName.GuideShape,
                "The guide's numbers of features, labels and tags, its widths, and its numbers of decisions.",
                (int[])[.. SpanModelTables.Sizes(shape), shape.Forks, shape.Joins, shape.Awaited]),
            new(TableName.GuideFeatures, "The hash of each feature of words that the guide has an embedding for.",
                network.Features),
            new(TableName.GuideEmbeddings, "For each feature, a line with a character for each weight: P is 0.", lines)
            {
                IsText = true,
            },
            new(TableName.GuideUnits, "For each feature, the coded unit of its weights.", units),
            new(TableName.GuideWeights, "The guide's layers: tiles of byte weights, and biases.", layout.Layers()),
            new(TableName.GuideDecisions, "For each fork and then each join, 1 if it is a right child, its top and its bottom.",
                guide.Forks.Concat(guide.Joins).SelectMany(made => (int[])[made.IsRight ? 1 : 0, made.Top, made.Bottom])
                    .ToArray()),
            new(TableName.GuideAwaited, "For each output, the category that a join awaits, or -1 for a tag.", guide.Awaited),
            .. SpanModelTables.Outputs(
                model, network, "guide", TableName.GuideLabelStarts, TableName.GuideLabels, TableName.GuideTags),
        ];
    }

    /// <summary>
    /// The guided pass takes it on trust that a tag exists, and that a rule leads from a join's top to its bottom.
    /// </summary>
    private static void Check(Model model, GuideModel guide)
    {
        HashSet<(int, int)> unaries = [.. model.Rules.Where(rule => rule.IsUnary).Select(rule => (rule.Parent, rule.Right))];
        var tags = model.Lexicon.ProfileTags.Distinct().Select(tag => model.Categories[tag].Label)
            .OrderBy(label => label, StringComparer.Ordinal);
        if (!guide.Network.Tags.OrderBy(label => label, StringComparer.Ordinal).SequenceEqual(tags))
            throw new ModelException(ModelFault.Damaged, 0, "the guide's tags are not the lexicon's");
        if (Array.Exists(guide.Joins, join => join.Top != join.Bottom && !unaries.Contains((join.Top, join.Bottom))))
            throw new ModelException(ModelFault.Damaged, 0, "the guide has a join that no rule allows");
    }

    private (byte[] Lines, byte[] Units) Embeddings()
    {
        int width = network.Shape.Embedding;
        byte[] units = new byte[network.Shape.Features], lines = new byte[units.Length * (width + 1) - 1];
        for (int feature = 0; feature < units.Length; feature++)
        {
            float[] row = Take(width);
            units[feature] = WeightCode.Of(row.Max(Math.Abs) / (Quantisation.LargestInEmbedding - 1));
            for (int i = 0; i < width; i++)
            {
                int code = Round(row[i], WeightCode.Values[units[feature]], Quantisation.LargestInEmbedding);
                lines[feature * (width + 1) + i] = (byte)(Quantisation.EmbeddingZero + code);
            }

            if (feature > 0)
                lines[feature * (width + 1) - 1] = (byte)'\n';
        }

        return (lines, units);
    }

    private int[] Layers()
    {
        foreach (var (rows, columns, isFactor) in network.Shape.Matrices())
        {
            float[] weights = Take(rows * columns);
            if (!isFactor)
                cells.AddRange(weights.Select(weight => Table.Bits(weight)));
            for (int first = 0; isFactor && first < columns; first += SpanShape.Tile)
                AddTile([.. Enumerable.Range(first, SpanShape.Tile).Select(column => ColumnOf(weights, column, columns))]);
        }

        return [.. cells];
    }

    private static float[] ColumnOf(float[] matrix, int column, int columns) =>
        [.. Enumerable.Range(0, matrix.Length / columns).Select(row => matrix[Quantisation.InputAt(row) * columns + column])];

    private void AddTile(float[][] columns)
    {
        float[] units = [.. columns.Select(column => column.Max(Math.Abs) / Quantisation.Largest)];
        int[][] codes =
            [.. columns.Select((column, i) => column.Select(weight => Round(weight, units[i], Quantisation.Largest)).ToArray())];
        cells.AddRange(units.Select(unit => Table.Bits(unit)));
        cells.AddRange(codes.Select(column => -Quantisation.InputZero * column.Sum()));
        for (int row = 0; row < columns[0].Length; row += sizeof(int))
        {
            foreach (int[] column in codes)
            {
                cells.Add(
                    (byte)column[row] | ((byte)column[row + 1] << 8) | ((byte)column[row + 2] << 16) | (column[row + 3] << 24));
            }
        }
    }

    private static int Round(float weight, float unit, int largest) =>
        unit > 0 ? (int)Math.Max(-largest, Math.Min(largest, Math.Round(weight / unit))) : 0;

    private float[] Take(int count)
    {
        float[] weights = new float[count];
        for (int i = 0; i < count; i++, next++)
            weights[i] = (sbyte)network.Codes[next] * WeightCode.Values[network.Scales[next / SpanShape.Block]];
        return weights;
    }
}
