using System.Globalization;
using System.Text.Json.Nodes;
using CompiledHhmm.Json;
using CompiledHhmm.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Cli.Exploring;

/// <summary>Reads sentences word by word, and writes all that the page shows of them as JSON.</summary>
internal static class PageData
{
    private const int Stores = 8, NextWords = 8;

    public static string Write(ParserState start, IEnumerable<Token[]> sentences, CancellationToken cancellation) =>
        JsonLine.Write(List(sentences, tokens => Sentence(start, tokens, cancellation)));

    private static JsonObject Sentence(ParserState state, Token[] tokens, CancellationToken cancellation)
    {
        List<ParserState> states = [];
        foreach (var token in tokens)
            states.Add(state = state.Advance(token, cancellation));
        var parse = state.Finish(cancellation);
        return new()
        {
            ["text"] = DisplayText.Printable(parse.Tree.Text),
            ["words"] = List(states.Zip(StoreFlow.Of(states, Stores)), word => Word(word.First, word.Second)),
            ["tree"] = Drawing(parse.Tree),
            ["isFallback"] = parse.IsFallback,
        };
    }

    private static JsonObject Word(ParserState state, FlowStore[] stores)
    {
        var measures = state.Measure();
        return new()
        {
            ["text"] = DisplayText.Printable(measures.Word),
            ["surprisal"] = Rounded(measures.Surprisal),
            ["syntacticSurprisal"] = Rounded(measures.SyntacticSurprisal),
            ["entropy"] = Rounded(measures.Entropy),
            ["depth"] = Rounded(measures.EmbeddingDepth),
            ["isUnknown"] = measures.IsUnknown,
            ["isWidened"] = measures.IsWidened,
            ["end"] = Rounded(state.EndProbability),
            ["next"] = List(state.Predict(NextWords), next => new JsonObject
            {
                ["text"] = DisplayText.Printable(next.Text),
                ["probability"] = Rounded(next.Probability),
            }),
            ["stores"] = List(stores, store => new JsonObject
            {
                ["signs"] = List(store.Signs, sign => sign.ToString()),
                ["probability"] = Rounded(store.Probability),
                ["parent"] = store.Parent,
                ["wins"] = store.Wins,
                ["isShared"] = store.IsShared,
            }),
            ["tree"] = Drawing(state.PartialTree()),
        };
    }

    /// <summary>The nodes in their places, children first. Each says how many children it has.</summary>
    private static JsonObject Drawing(Tree tree)
    {
        var layout = TreeLayout.Of(tree);
        return new()
        {
            ["width"] = Math.Ceiling(layout.Width),
            ["nodes"] = List(layout.Nodes, placed => new JsonArray(
                placed.Node.Label,
                Math.Round(placed.X),
                placed.Row,
                placed.Children.Length,
                placed.Node.Token is { } token ? DisplayText.Printable(token.Text) : null)),
        };
    }

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => [.. items.Select(write)];

    private static double Rounded(double value) =>
        double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
