using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Pronouns.Corpora;

/// <summary>Reads a file of MASC's coreference layer, which points by offsets into the <c>.txt</c> beside it.</summary>
internal static class MascReader
{
    public static AnnotatedDocument Read(string path, string textPath)
    {
        using var reader = TextInput.Open(textPath);
        string text = reader.ReadToEnd();
        var (mentions, entities, linked) = (new List<GoldMention>(), new EntityClasses(), new HashSet<string>());
        List<bool> isSpelt = [];
        foreach (var mark in Marks(path))
        {
            var (start, end) = (Offset(mark, "from"), Offset(mark, "to"));
            if (start < 0 || end < start || end > text.Length)
                throw new InputException(path, ((IXmlLineInfo)mark).LineNumber, $"the offsets do not lie within {textPath}");
            if (Value(mark, "string") is { } spelt)
                isSpelt.Add(text[start..end].Equals(spelt, StringComparison.OrdinalIgnoreCase));
            if (Value(mark, "id") is not { } id)
                continue;
            foreach (string other in (Value(mark, "matches") ?? "").Split('[', ',', ' ', ']').Except(["", id]))
            {
                entities.Join(id, other);
                linked.UnionWith([id, other]);
            }

            mentions.Add(new(start, end, id, SortsOf((string?)mark.Attribute("type"))));
        }

        // The marks of pronouns repeat their spelling. A few have slips, but many show that the text is another edition.
        if (isSpelt.Count(fits => !fits) > isSpelt.Count / 10)
            throw new InputException(path, 0, $"the offsets do not fit the words of {textPath}");

        // A phrase without links is often one that was overlooked, so it counts as unmarked.
        var marked = mentions.Where(each => linked.Contains(each.Entity));
        return new(
            [.. SentenceSplitter.Split(text)],
            [.. marked.Select(each => each with { Entity = entities.Of(each.Entity) })],
            Unmarked: AnnotatedDocument.AnySort);
    }

    private static IEnumerable<XElement> Marks(string path)
    {
        try
        {
            using var text = TextInput.Open(path);
            using var xml = XmlReader.Create(text);
            return XElement.Load(xml, LoadOptions.SetLineInfo).Elements();
        }
        catch (XmlException fault)
        {
            throw new InputException(path, fault.LineNumber, $"this is not XML: {fault.Message}");
        }
    }

    private static int Offset(XElement mark, string name) =>
        int.TryParse((string?)mark.Attribute(name), NumberStyles.None, CultureInfo.InvariantCulture, out int offset)
            ? offset
            : -1;

    private static string? Value(XElement mark, string name) =>
        (string?)mark.Elements().FirstOrDefault(each => ((string?)each.Attribute("name"))?.Trim() == name)?.Attribute("value");

    private static Sort[] SortsOf(string? type) => type switch
    {
        "Person" => AnnotatedDocument.People,
        "Organization" => [Sort.Organisation],
        "Location" => [Sort.Place],
        "Date" => [Sort.Time],
        _ => AnnotatedDocument.AnySort,
    };
}
