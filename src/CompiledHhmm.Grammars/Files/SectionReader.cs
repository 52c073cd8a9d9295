using System.IO.Compression;
using System.Text;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using static CompiledHhmm.Grammars.Files.CheckedFields;

namespace CompiledHhmm.Grammars.Files;

/// <summary>A titled block of base64 in a model file.</summary>
internal sealed record Section(string Title, int Line, StringBuilder Base64);

/// <summary>
/// Unpacks the sections of a model. The kernels trust every size and index, so each is checked here, once.
/// </summary>
internal sealed class SectionReader
{
    private long unpacked;

    public static Model Read(ModelCard card, IReadOnlyList<Section> sections, Section? spans, Section? guide, Section? counts)
    {
        var reader = new SectionReader();
        var (categories, rules) = reader.Unpack(sections[0], ReadSymbols);
        var lexicon = reader.Unpack(sections[1], data => ReadLexicon(data, categories.Length));
        var grammars = sections.Skip(2).Select(section =>
            reader.Unpack(section, data => ReadGrammar(data, categories.Length, rules, lexicon)));
        var model = new Model(card, categories, rules, lexicon, [.. grammars])
        {
            Spans = spans is null ? null : reader.Unpack(spans, data => NetworkSections.ReadSpans(data)),
            Guide = guide is null ? null : reader.Unpack(guide, data => NetworkSections.ReadGuide(data, categories.Length)),
        };
        return counts is null ? model : model with { Counts = reader.Unpack(counts, data => CountsSection.Read(data, model)) };
    }

    private T Unpack<T>(Section section, Func<BinaryReader, T> read)
    {
        try
        {
            using var plain = Inflate(section);
            var result = read(new BinaryReader(plain));
            return plain.Position == plain.Length ? result : throw new InvalidDataException("it is longer than its contents");
        }
        catch (Exception fault) when (fault is FormatException or InvalidDataException or IOException)
        {
            string cause = fault is EndOfStreamException ? "it ends early" : fault.Message.TrimEnd('.');
            throw new ModelException(ModelFault.Damaged, section.Line, $"the model is damaged in {section.Title}: {cause}");
        }
    }

    private MemoryStream Inflate(Section section)
    {
        byte[] deflated = Convert.FromBase64String(section.Base64.ToString());
        using var packed = new DeflateStream(new MemoryStream(deflated), CompressionMode.Decompress);
        var plain = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        while (packed.Read(buffer, 0, buffer.Length) is > 0 and var length)
        {
            unpacked += length;
            if (unpacked > ModelLimits.UnpackedBytes)
            {
                throw new ModelException(ModelFault.Unusable, section.Line,
                    $"the model unpacks to more than the limit of {ModelLimits.UnpackedBytes >> 20} MB");
            }

            plain.Write(buffer, 0, length);
        }

        plain.Position = 0;
        return plain;
    }

    private static (Category[], Rule[]) ReadSymbols(BinaryReader data)
    {
        int categoryCount = data.ReadInt32(1, ModelLimits.Categories, "the number of categories");
        var categories = Repeat(categoryCount, _ => new Category(data.Text(), data.ReadBoolean()));
        int ruleCount = data.ReadInt32(0, ModelLimits.Rules, "the number of rules");
        var rules = Repeat(ruleCount, _ => new Rule(Category(0), Category(Rule.None), Category(0), data.Text()));
        if (categories[Model.Root].IsHidden || categories.Any(category => category.Label.Length == 0))
            throw new InvalidDataException("the start category is hidden, or a label is empty");
        return HasRepeats(rules) ? throw new InvalidDataException("a rule is listed twice") : (categories, rules);

        int Category(int least) => data.ReadInt16(least, categoryCount - 1, "a category");
    }

    private static Lexicon ReadLexicon(BinaryReader data, int categories)
    {
        int profiles = data.ReadInt32(1, ModelLimits.Profiles, "the number of profiles");
        int[] tags = Repeat(profiles, _ => data.ReadInt16(0, categories - 1, "a tag"));
        string[] forms = new string[data.ReadInt32(1, ModelLimits.Forms, "the number of words")];
        var entries = Repeat(forms.Length, form =>
        {
            forms[form] = data.Text();
            int count = data.ReadInt32(0, categories, "the number of a word's tags");
            return Repeat(count, _ => new LexicalEntry(data.ReadInt32(0, profiles - 1, "a profile"), data.Weight()));
        });
        if (HasRepeats(forms) || entries.Any(word => HasRepeats(word.Select(entry => tags[entry.Profile]))))
            throw new InvalidDataException("a word, or one of its tags, is listed twice");
        return new Lexicon(forms, entries, tags);
    }

    private static LatentGrammar ReadGrammar(BinaryReader data, int categories, Rule[] rules, Lexicon lexicon)
    {
        int[] states = Repeat(categories, category =>
            Within(data.ReadByte(), 1, category == Model.Root ? 1 : Model.MaxStates, "a number of states"));
        float[][] casings = Repeat(categories, category => Repeat(Casings.Count * states[category], _ => data.Weight()));
        var weights = Repeat(rules.Length, index =>
        {
            var (parent, left, right, _) = rules[index];
            int rows = data.ReadInt16(0, Model.MaxStates * Model.MaxStates, "the number of a rule's rows");
            var pairs = Repeat(rows, _ =>
            {
                byte both = data.ReadByte();
                return new StatePair(State(both >> 4, left), State(both & 15, right));
            });
            return new RuleWeights(pairs, Repeat(states[parent], _ => data.Weight()), data.Bytes(rows * states[parent]));
        });
        return new LatentGrammar(states, weights, [.. lexicon.ProfileTags.Select(tag => data.Bytes(states[tag]))], casings);

        byte State(int state, int category) =>
            (byte)Within(state, 0, category == Rule.None ? 0 : states[category] - 1, "a state");
    }
}
