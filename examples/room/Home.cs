using CompiledHhmm.Semantics.Worlds;

namespace Room;

/// <summary>A piece of the home. Its label is made of its properties, such as "red lamp".</summary>
internal sealed class Thing(string label)
{
    public string[] Words { get; } = label.Split(' ');

    public string? Nickname { get; init; }

    public Thing? On { get; init; }

    public Thing? By { get; init; }

    /// <summary>From 0 for off or shut, to 100.</summary>
    public double Level { get; set; }

    public override string ToString() => $"the {label}";
}

/// <summary>The app's own objects, as the interpreter asks about them.</summary>
internal sealed class Home : IWorld<Thing>
{
    private readonly Thing room = new("living-room room");

    public Home()
    {
        Thing window = new("window"), sofa = new("sofa");
        Thing small = new("small table") { By = window }, big = new("big table") { By = sofa };
        Entities =
        [
            room, window, sofa, small, big,
            new("red lamp") { On = small },
            new("blue lamp") { On = big, Nickname = "reading light" },
            new("white lamp") { By = sofa },
            new("fan") { On = big },
        ];
    }

    public IEnumerable<Thing> Entities { get; }

    public IEnumerable<string> NamesOf(Thing entity) => entity.Nickname is { } name ? [name] : [];

    public bool Has(Thing entity, string propertyName) => propertyName switch
    {
        "device" => entity.Words[^1] is "lamp" or "fan",
        "opening" => entity.Words[^1] is "window",
        "running" => entity.Level > 0,
        _ => entity.Words.Contains(propertyName),
    };

    public IEnumerable<Thing> Related(Thing entity, string relationName) => relationName switch
    {
        "in" when entity != room => [room],
        "on" when entity.On is { } support => [support],
        "by" => Entities.Where(other => entity.By == other || other.By == entity),
        _ => [],
    };
}
