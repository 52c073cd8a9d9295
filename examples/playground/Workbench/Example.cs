namespace CompiledHhmm.Playground.Workbench;

/// <summary>A tab of the page. It keeps what the user has made of its grammar and its sentence.</summary>
/// <param name="name">The tab's name.</param>
/// <param name="grammar">The rules, or null for English.</param>
/// <param name="sentences">Sentences to try.</param>
internal sealed class Example(string name, string? grammar, params string[] sentences)
{
    private string? loaded;

    public string Name => name;

    public string[] Sentences { get; } = sentences;

    public string? Grammar { get; set; } = grammar;

    public string Sentence { get; set; } = sentences[0];

    /// <summary>The notes and the parser of the grammar as it was last checked.</summary>
    public Draft? Draft { get; private set; }

    /// <summary>It goes on with the last grammar that had no errors.</summary>
    public Session? Session { get; set; }

    public bool IsStale => Draft is { Parser: null };

    /// <param name="open">Gives the text of a file in the folder <c>grammars</c>.</param>
    public static Example[] All(Func<string, string> open) =>
    [
        new("Garden path", open("garden-path.pcfg"),
            "the horse raced past the barn fell", "the horse ridden past the barn fell", "the horse raced past the barn"),
        new("Commands", open("commands.pcfg"),
            "Turn on the lamp in the kitchen", "Set a timer for 5 minutes", "open the bedroom curtians"),
        new("Queries", open("orders.pcfg"),
            "Show me refunds over twenty dollars", "list invoices since last Friday for Café Zoë"),
        new("English", null,
            "The government plans to raise taxes were defeated.", "She said that the dog she found didn't bark."),
    ];

    /// <summary>Loads the grammar, if it has changed.</summary>
    public void Check()
    {
        if (Grammar is null || Grammar == loaded)
            return;
        Draft = Draft.Of(loaded = Grammar);
        Session = Draft.Parser is { } parser ? new Session(parser) : Session;
    }
}
