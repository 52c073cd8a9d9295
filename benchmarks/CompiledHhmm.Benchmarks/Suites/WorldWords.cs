using BenchmarkDotNet.Attributes;
using CompiledHhmm.Grammars;
using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>Time per typed word among 10,000 live objects, with its candidates and its share of the result.</summary>
public class WorldWords
{
    private const int Words = 67;

    private static readonly string[][] Sentences = [.. new[]
    {
        "turn on the red lamp on the table by the window in the kitchen",
        "turn off every small fan that is on except the fans in the office",
        "dim unit 5012 to forty percent",
        "how many lamps are not in a room with no heater",
        "open all the windows by a desk and the big door in unit 300",
        "is the blue radio on the shelf on",
    }.Select(sentence => sentence.Split(' '))];

    private Interpreter<Thing> interpreter = null!;

    /// <summary>Without a version, every sentence reads the world afresh.</summary>
    [Params(false, true)]
    public bool HasVersion { get; set; }

    [GlobalSetup]
    public void Build()
    {
        interpreter = new(GrammarLoader.Load(Path.Combine(Corpora.Checkout, "grammars/room.pcfg")), new Building(HasVersion));
        if (Sentences.Sum(words => words.Length) != Words || Type() != Sentences.Length)
            throw new InvalidOperationException("The sentences no longer fit the count of words, or the grammar.");
    }

    [Benchmark(OperationsPerInvoke = Words)]
    public int Type() => Sentences.Count(words =>
    {
        var state = interpreter.Begin();
        foreach (string word in words)
            _ = (state = state.Advance(word)).Candidates;
        return state.Finish().Outcome != Outcome.OutsideGrammar;
    });

    private sealed class Thing(string name, string[] properties)
    {
        public string[] Names { get; } = [name];

        public string[] Properties => properties;

        public Thing[] In { get; init; } = [];

        public Thing[] On { get; init; } = [];

        public List<Thing> By { get; } = [];
    }

    /// <summary>A hundred rooms of 99 things. Each has a name and some neighbours, and a device stands on something.</summary>
    private sealed class Building : IWorld<Thing>
    {
        private readonly List<Thing> things = [];

        public Building(bool hasVersion)
        {
            var random = new Random(1);
            Version = hasVersion ? 1 : null;
            while (things.Count < 10_000)
            {
                int room = things.Count;
                things.Add(new($"Unit {room}", ["room", Any("kitchen bedroom office living-room")]));
                for (int index = 1; index < 100; index++)
                {
                    string[] kind = index < 10 ? [Any("window door"), "opening"]
                        : index < 40 ? [Any("table desk shelf sofa bed")]
                        : [Any("lamp fan radio heater speaker"), "device", Any("running idle")];
                    var thing = new Thing($"Unit {room + index}", [.. kind, Any("red blue green white black"), Any("big small")])
                    {
                        In = [things[room]],
                        On = index < 40 ? [] : [things[room + random.Next(10, 40)]],
                        By = { things[room + random.Next(index)] },
                    };
                    thing.By[0].By.Add(thing);
                    things.Add(thing);
                }
            }

            string Any(string words) => random.GetItems(words.Split(' '), 1)[0];
        }

        public IEnumerable<Thing> Entities => things;

        public long? Version { get; }

        public IEnumerable<string> NamesOf(Thing entity) => entity.Names;

        public bool Has(Thing entity, string propertyName) => entity.Properties.Contains(propertyName);

        public IEnumerable<Thing> Related(Thing entity, string relationName) =>
            relationName switch { "in" => entity.In, "on" => entity.On, _ => entity.By };
    }
}
