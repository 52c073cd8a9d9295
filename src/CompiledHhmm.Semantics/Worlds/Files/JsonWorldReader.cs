using System.Text;
using System.Text.Json;

namespace CompiledHhmm.Semantics.Worlds.Files;

/// <summary>An entity as a file gives it. Each of its relations remembers where its target is named.</summary>
internal sealed record JsonEntity(
    string Id, string[] Names, string[] Properties, (string Name, string Target, int Offset)[] Relations);

/// <summary>Reads a world's file. A member that it does not know is a fault, since a misspelt one would be lost.</summary>
internal static class JsonWorldReader
{
    public const int MostCharacters = 16_000_000;

    private const string Shape = """{"entities": [{"id": "lamp", "properties": ["red"]}]}""";

    public static List<JsonEntity> Read(TextReader text, string file)
    {
        var json = new JsonCursor(Bytes(text, file), file);
        json.Next();
        json.Expect(JsonTokenType.StartObject, $"a world, as in {Shape}");
        List<JsonEntity>? entities = null;
        for (HashSet<string> seen = []; json.NextMember(seen, out int offset) is { } member;)
        {
            entities = member == "entities"
                ? ReadEntities(ref json)
                : throw json.Fault(offset, $"a world has no {JsonCursor.Quote(member)}: it is written as {Shape}");
        }

        json.Next();
        return entities ?? throw json.Fault(0, $"the world has no \"entities\": it is written as {Shape}");
    }

    private static List<JsonEntity> ReadEntities(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartArray, "a list of entities");
        List<JsonEntity> entities = [];
        HashSet<string> ids = [];
        while (json.Next())
            entities.Add(ReadEntity(ref json, ids));
        foreach (var (_, target, offset) in entities.SelectMany(entity => entity.Relations))
        {
            if (!ids.Contains(target))
                throw json.Fault(offset, $"no entity has the id {JsonCursor.Quote(target)}: add one, or correct the spelling");
        }

        return entities;
    }

    private static JsonEntity ReadEntity(ref JsonCursor json, HashSet<string> ids)
    {
        json.Expect(JsonTokenType.StartObject, """an entity, as in {"id": "lamp"}""");
        var (start, entity) = (json.Offset, new JsonEntity("", [], [], []));
        for (HashSet<string> seen = []; json.NextMember(seen, out int offset) is { } member;)
        {
            entity = member switch
            {
                "id" => entity with { Id = json.Text("an id") },
                "names" => entity with { Names = [.. json.Texts("a name").Select(name => name.Text)] },
                "properties" => entity with { Properties = [.. json.Texts("a property").Select(name => name.Text)] },
                "relations" => entity with { Relations = ReadRelations(ref json) },
                _ => throw json.Fault(offset,
                    $"an entity has no {JsonCursor.Quote(member)}: write \"id\", \"names\", \"properties\" or \"relations\""),
            };
            if (member == "id" && !ids.Add(entity.Id))
                throw json.Fault(json.Offset, $"an earlier entity has the id {JsonCursor.Quote(entity.Id)}: change one");
        }

        return entity.Id != "" ? entity : throw json.Fault(start, "this entity needs an \"id\"");
    }

    private static (string, string, int)[] ReadRelations(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, """relations, as in {"on": "table", "by": ["door", "window"]}""");
        List<(string, string, int)> pairs = [];
        for (HashSet<string> seen = []; json.NextMember(seen, out _) is { } name;)
            pairs.AddRange(json.Texts("an entity's id").Select(target => (name, target.Text, target.Offset)));
        return [.. pairs];
    }

    private static byte[] Bytes(TextReader text, string file)
    {
        var all = new StringBuilder();
        char[] block = new char[4096];
        for (int count; (count = text.Read(block)) > 0;)
        {
            if (all.Append(block, 0, count).Length > MostCharacters)
                throw new InputException(file, 0, $"the world passes the limit of {MostCharacters} characters");
        }

        // The JSON reader counts only line feeds.
        string lines = all.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return Encoding.UTF8.GetBytes(string.IsNullOrWhiteSpace(lines) ? "{}" : lines);
    }
}
