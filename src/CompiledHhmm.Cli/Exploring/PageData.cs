using System.Globalization;
using System.Text.Json.Nodes;
using CompiledHhmm.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Cli.Exploring;

/// <summary>All that the explorer's scripts show of a sentence, as JSON.</summary>
internal static class PageData
{
    private const int NextWords = 8;

    /// <param name="words">At least one word.</param>
    /// <param name="parse">The parse of those words, or null if they are only the start of a sentence.</param>
    /// <param name="glossary">The grammar's glossary.</param>
    /// <param name="predicts">Whether to list the next words, which costs more than all the rest.</param>
    public static JsonObject Sentence(IReadOnlyList<Snapshot> words, Parse? parse, Glossary glossary, bool predicts = true)
    {
        var flow = StoreFlow.Of(words);
        var tree = parse is { Failure: null } ? TreeLayout.Of(parse.Tree) : null;
        var labels = words.Select(word => word.Tree).Append(tree).SelectMany(layout => layout?.Nodes ?? []);
        return new()
        {
            ["text"] = parse is null ? null : DisplayText.Printable(parse.Tree.Text),
            ["words"] = List(words.Zip(flow), word => Word(word.First, word.Second, predicts)),
            ["tree"] = tree is null ? null : Drawing(tree),
            ["isFallback"] = tree is not null && parse!.IsFallback,
            ["failure"] = parse?.Failure?.ToString(),
            ["labels"] = Explained(labels.Select(placed => placed.Node.Label), glossary.Explain),
            ["signs"] = Explained(flow.SelectMany(stores => stores).SelectMany(store => store.Signs), glossary.Explain),
        };
    }

    /// <summary>The nodes in their places, children first. Each says how many children it has.</summary>
    public static JsonObject Drawing(TreeLayout layout) => new()
    {
        ["width"] = Math.Ceiling(layout.Width),
        ["nodes"] = List(layout.Nodes, placed => new JsonArray(
            placed.Node.Label,
            Math.Round(placed.X),
            placed.Row,
            placed.Children.Length,
            placed.Node.Token is { } token ? DisplayText.Printable(token.Text) : null)),
    };

    /// <summary>The first of some predicted words.</summary>
    public static JsonArray Next(IEnumerable<Continuation> ranked) => List(ranked.Take(NextWords), next => new JsonObject
    {
        ["text"] = DisplayText.Printable(next.Text),
        ["probability"] = Rounded(next.Probability),
    });

    private static JsonObject Word(Snapshot word, FlowStore[] stores, bool predicts) => new()
    {
        ["text"] = DisplayText.Printable(word.Measures.Word),
        ["surprisal"] = word.IsPassedOver ? null : Rounded(word.Measures.Surprisal),
        ["syntacticSurprisal"] = word.IsPassedOver ? null : Rounded(word.Measures.SyntacticSurprisal),
        ["entropy"] = Rounded(word.Measures.Entropy),
        ["depth"] = Rounded(word.Measures.EmbeddingDepth),
        ["isUnknown"] = word.Measures.IsUnknown,
        ["isWidened"] = word.Measures.IsWidened,
        ["isPassedOver"] = word.IsPassedOver,
        ["end"] = Rounded(word.State.EndProbability),
        ["next"] = predicts ? Next(word.State.Predict(NextWords)) : null,
        ["stores"] = List(stores, store => new JsonObject
        {
            ["signs"] = List(store.Signs, sign => sign.ToString()),
            ["probability"] = Rounded(store.Probability),
            ["parent"] = store.Parent,
            ["wins"] = store.Wins,
            ["isShared"] = store.IsShared,
        }),
        ["tree"] = Drawing(word.Tree),
    };

    /// <summary>Pairs, and not an object, since a label may be <c>constructor</c>.</summary>
    private static JsonArray Explained<T>(IEnumerable<T> terms, Func<T, string> explain) =>
        List(terms.Distinct(), term => new JsonArray($"{term}", explain(term)));

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => new([.. items.Select(write)]);

    /// <summary>Rounding in the decoder can leave a certain word with a hair less than no surprisal.</summary>
    private static double Rounded(double value) =>
        double.Parse(Math.Max(0, value).ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
