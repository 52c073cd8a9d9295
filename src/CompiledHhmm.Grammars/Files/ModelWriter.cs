using System.IO.Compression;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Files;

/// <summary>Writes a model as text.</summary>
internal static class ModelWriter
{
    private const int LineLength = 120;

    public static string Write(Model model)
    {
        var card = model.Card;
        List<string> lines =
        [
            $"{ModelText.Magic} {(model.Guide is not null ? 3 : model.Counts is not null ? 2 : 1)}",
            Field("data", card.Data),
            Field("settings", card.Settings),
            Field("credit", card.Credit),
            $"depth: {card.Depth}",
            .. ModelCard.PresetNames.Zip(card.Presets, (name, preset) => Field(name, ModelText.Describe(preset))),
            .. Section(ModelText.Symbols, writer => WriteSymbols(writer, model)),
            .. Section(ModelText.Lexicon, writer => WriteLexicon(writer, model.Lexicon)),
            .. model.Grammars.SelectMany(grammar => Section(ModelText.Grammar, writer => WriteGrammar(writer, grammar))),
            .. model.Spans is { } spans ? Section(ModelText.Spans, writer => NetworkSections.Write(writer, spans)) : [],
            .. model.Guide is { } guide ? Section(ModelText.Guide, writer => NetworkSections.Write(writer, guide)) : [],
            .. model.Counts is { } counts ? Section(ModelText.Counts, writer => CountsSection.Write(writer, counts)) : [],
            "",
        ];
        lines.Add(ModelText.End + ModelText.Checksum(lines));
        return string.Join("\n", lines) + "\n";
    }

    private static string Field(string name, string value) =>
        $"{name}: {string.Concat(value.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? ' ' : c))}".TrimEnd();

    private static List<string> Section(string title, Action<BinaryWriter> write)
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(packed, CompressionLevel.Optimal))))
            write(writer);
        return ["", title, .. Convert.ToBase64String(packed.ToArray()).Chunk(LineLength).Select(line => new string(line))];
    }

    private static void WriteSymbols(BinaryWriter writer, Model model)
    {
        writer.Write(model.Categories.Count);
        foreach (var category in model.Categories)
        {
            writer.Write(category.Label);
            writer.Write(category.IsHidden);
        }

        writer.Write(model.Rules.Count);
        foreach (var rule in model.Rules)
        {
            writer.Write((short)rule.Parent);
            writer.Write((short)rule.Left);
            writer.Write((short)rule.Right);
            writer.Write(rule.Via);
        }
    }

    private static void WriteLexicon(BinaryWriter writer, Lexicon lexicon)
    {
        writer.Write(lexicon.ProfileTags.Count);
        foreach (int tag in lexicon.ProfileTags)
            writer.Write((short)tag);

        writer.Write(lexicon.Forms.Count);
        foreach (var (form, entries) in lexicon.Forms.Zip(lexicon.Entries))
        {
            writer.Write(form);
            writer.Write(entries.Length);
            foreach (var entry in entries)
            {
                writer.Write(entry.Profile);
                writer.Write(entry.Weight);
            }
        }
    }

    private static void WriteGrammar(BinaryWriter writer, LatentGrammar grammar)
    {
        foreach (int states in grammar.States)
            writer.Write((byte)states);
        foreach (float weight in grammar.Casings.SelectMany(weights => weights))
            writer.Write(weight);
        foreach (var rule in grammar.Rules)
        {
            writer.Write((short)rule.Pairs.Length);
            writer.Write(rule.Pairs.Select(pair => (byte)((pair.Left << 4) | pair.Right)).ToArray());
            foreach (float scale in rule.Scales)
                writer.Write(scale);
            writer.Write(rule.Codes);
        }

        foreach (byte[] codes in grammar.Profiles)
            writer.Write(codes);
    }
}
