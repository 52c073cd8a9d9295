using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using static CompiledHhmm.Grammars.Files.CheckedFields;

namespace CompiledHhmm.Grammars.Files;

/// <summary>Reads and writes the sections of the span model and the guide. A guide is its decisions, then a span model.</summary>
internal static class NetworkSections
{
    public static void Write(BinaryWriter writer, SpanModel spans)
    {
        var shape = spans.Shape;
        foreach (int size in (int[])[shape.Features, shape.Labels, shape.Tags, shape.Embedding, shape.State, shape.Hidden])
            writer.Write(size);
        foreach (string name in spans.Labels.Concat(spans.Tags))
            writer.Write(name);
        foreach (int hash in spans.Features)
            writer.Write(hash);
        writer.Write(spans.Scales);
        writer.Write(spans.Codes);
    }

    public static void Write(BinaryWriter writer, GuideModel guide)
    {
        foreach (int count in (int[])[guide.Forks.Length, guide.Joins.Length, guide.Awaited.Length])
            writer.Write(count);
        foreach (var decision in guide.Forks.Concat(guide.Joins))
        {
            writer.Write(decision.IsRight);
            writer.Write((short)decision.Top);
            writer.Write((short)decision.Bottom);
        }

        foreach (int category in guide.Awaited)
            writer.Write((short)category);
        Write(writer, guide.Network);
    }

    public static SpanModel ReadSpans(BinaryReader data, int forks = 0, int joins = 0, int awaited = 0)
    {
        var shape = new SpanShape(
            data.ReadInt32(1, ModelLimits.SpanFeatures, "the number of features"),
            data.ReadInt32(0, ModelLimits.SpanLabels, "the number of labels"),
            data.ReadInt32(1, ModelLimits.Categories, "the number of tags"),
            Width(), Width(), Width(), forks, joins, awaited);
        string[] labels = Repeat(shape.Labels, _ => data.Text()), tags = Repeat(shape.Tags, _ => data.Text());
        int[] features = Repeat(shape.Features, _ => data.ReadInt32());
        if (HasRepeats(features))
            throw new InvalidDataException("a feature is listed twice");
        byte[] scales = data.Bytes(shape.WeightCount / SpanShape.Block);
        return new SpanModel(shape, labels, tags, features, scales, data.Bytes(shape.WeightCount));

        int Width()
        {
            int width = data.ReadInt32(SpanShape.Tile, ModelLimits.SpanWidth, "a layer's width");
            return width % SpanShape.Tile == 0
                ? width
                : throw new InvalidDataException($"a layer's width is not a multiple of {SpanShape.Tile}");
        }
    }

    public static GuideModel ReadGuide(BinaryReader data, int categories)
    {
        int[] counts = Repeat(3, kind => data.ReadInt32(kind == 0 ? 1 : 0, ModelLimits.Decisions, "a number of decisions"));
        var forks = Repeat(counts[0], _ => new Decision(data.ReadBoolean(), Category(Decision.Tag), Category(Decision.Tag)));
        var joins = Repeat(counts[1], _ => new Decision(data.ReadBoolean(), Category(0), Category(0)));
        int[] awaited = Repeat(counts[2], _ => Category(Decision.Tag));
        return new GuideModel(ReadSpans(data, forks.Length, joins.Length, awaited.Length), forks, joins, awaited);

        int Category(int least) => data.ReadInt16(least, categories - 1, "a category");
    }
}
